// Puts a position on the clipboard, and says so.
import type { Place } from "../api/generated/api";
import { copyText } from "../controls/clipboard";
import type { Toasts } from "../shell/toasts.svelte";
import { formatCoordinate } from "./coordinates";
import type { CoordinateFormat } from "./formats";

export async function copyCoordinate(
  toasts: Toasts,
  place: Place,
  format?: CoordinateFormat,
): Promise<void> {
  const text = formatCoordinate(place, format);
  if (await copyText(text)) toasts.say("good", `Copied ${text}`);
  else toasts.say("warn", "The clipboard cannot be reached", [text]);
}
