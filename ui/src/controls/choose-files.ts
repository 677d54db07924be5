// The system's file chooser, for a command that has no button of its own to hold it.

/** Kept, for a browser may collect an input that is not in the page while its chooser is open. */
let chooser: HTMLInputElement | undefined;

export function chooseFiles(
  onChosen: (files: File[]) => void,
  multiple = true,
): void {
  chooser = document.createElement("input");
  chooser.type = "file";
  chooser.multiple = multiple;
  chooser.onchange = () => onChosen([...(chooser?.files ?? [])]);
  chooser.click();
}
