// Saves bytes as a file, through the browser's downloads.

/** Long enough for a browser that first asks where to put it. */
const KEPT_MS = 60_000;

export function download(name: string, bytes: ArrayBuffer): void {
  // A blob has this page's origin, so it must never have a type that a browser would open.
  const blob = new Blob([bytes], { type: "application/octet-stream" });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MS);
}
