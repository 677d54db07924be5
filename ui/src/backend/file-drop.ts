// Files dragged onto a browser window, reported as the desktop reports them.
import { asDropped, type Backend, type Notice } from "./backend";

export function watchFileDrops(
  backend: Backend,
  notify: (notice: Notice) => void,
): void {
  // Entering a child fires before leaving its parent, so only the count tells when the window is left.
  let depth = 0;
  const setDepth = (next: number) => {
    depth = Math.max(0, next);
    notify({ kind: "dragging", over: depth > 0 });
  };
  const on = (
    type: "dragenter" | "dragover" | "dragleave" | "drop",
    handle?: (files: FileList) => void,
  ) =>
    window.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      handle?.(event.dataTransfer.files);
    });
  on("dragover");
  on("dragenter", () => setDepth(depth + 1));
  on("dragleave", () => setDepth(depth - 1));
  on("drop", (files) => {
    setDepth(0);
    notify({ kind: "dropped", files: asDropped(files, backend) });
  });
}
