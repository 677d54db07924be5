// Arrow keys inside a row of tabs or a group of radio buttons, which is one stop for the Tab key.

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

export function chooseByArrow(
  event: KeyboardEvent & { currentTarget: HTMLElement },
): void {
  const step = STEPS[event.key];
  if (!step) return;
  event.preventDefault();
  const { currentTarget } = event;
  const next =
    step < 0
      ? currentTarget.previousElementSibling
      : currentTarget.nextElementSibling;
  if (next instanceof HTMLElement) {
    next.focus();
    next.click();
  }
}
