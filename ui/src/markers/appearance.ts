// A marker's colour on the dark map.
import type { Marker } from "../api/generated/api";
import { token } from "../theme/tokens";

/** Of 255. TAK offers black and navy, which the map would swallow. */
const LEAST_BRIGHTNESS = 150;

/** Lightened, as far as it must be, with its hue kept. */
export function legible(color: string): string {
  const channels = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
  const [red = 0, green = 0, blue = 0] = channels;
  const brightness = 0.299 * red + 0.587 * green + 0.114 * blue;
  if (brightness >= LEAST_BRIGHTNESS) return color;
  const white = (LEAST_BRIGHTNESS - brightness) / (255 - brightness);
  const lighter = channels.map((value) =>
    Math.round(value + (255 - value) * white),
  );
  return `#${lighter.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

export function colorOf({ color }: Marker): string {
  return color ? legible(color) : token("marker");
}
