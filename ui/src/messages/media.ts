// Which attachments may be shown in the page, and how large they are in words.
import type { Attachment } from "../api/generated/api";

/** A blob has this page's origin, so nothing that can hold a script, such as SVG, is ever given its type. */
const SHOWN = {
  picture: /^image\/(jpeg|png|gif|webp|avif|heic|bmp)$/,
  video: /^video\/[\w.-]+$/,
};

export function isShown({ kind, content_type }: Attachment): boolean {
  return kind !== "file" && SHOWN[kind].test(content_type);
}

export function formatSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  if (bytes < 999_500) return `${Math.round(bytes / 1000)} kB`;
  if (bytes < 999_950_000) return `${(bytes / 1e6).toFixed(1)} MB`;
  return `${(bytes / 1e9).toFixed(1)} GB`;
}
