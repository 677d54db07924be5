// Whether this screen draws its map for daylight or for the dark.
import { recall, store } from "../shell/storage";
import { token } from "../theme/tokens";

export type Style = "day" | "night";

/** Gives the colour of a part of the map, such as "water". */
export type Palette = (part: string) => string;

const KEY = "map-style";

export function paletteOf(style: Style): Palette {
  return (part) => token(`${style}-${part}`);
}

export class Look {
  #style = $state<Style>(recall(KEY) === "day" ? "day" : "night");

  get style(): Style {
    return this.#style;
  }

  set(style: Style): void {
    this.#style = style;
    store(KEY, style);
  }
}
