// Whether this screen draws its map for daylight or for the dark.
import { Remembered } from "../notation/notation.svelte";
import { token } from "../theme/tokens";

export const STYLES = { day: "Day", night: "Night" };

export type Style = keyof typeof STYLES;

/** Gives the colour of a part of the map, such as "water". */
export type Palette = (part: string) => string;

export function paletteOf(style: Style): Palette {
  return (part) => token(`${style}-${part}`);
}

export const mapStyle = new Remembered("map-style", STYLES, "night");
