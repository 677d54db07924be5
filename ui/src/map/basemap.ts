// The street map under everything. Tiles need the token, so they come through the Backend and not from a URL.
import L from "leaflet";
import type { MapInfo } from "../api/generated/api";
import { vectorLayer } from "./vector-layer";

/** Resolves to null where the map has no tile. */
export type TileReader = (
  z: number,
  x: number,
  y: number,
) => Promise<ArrayBuffer | null>;

export const MAX_ZOOM = 19;

class RasterLayer extends L.GridLayer {
  readonly #read: TileReader;

  constructor(info: MapInfo, read: TileReader) {
    super({
      minZoom: info.min_zoom,
      maxNativeZoom: info.max_zoom,
      maxZoom: MAX_ZOOM,
    });
    this.#read = read;
  }

  protected override createTile(
    { z, x, y }: L.Coords,
    done: L.DoneCallback,
  ): HTMLElement {
    const canvas = document.createElement("canvas");
    const paint = async () => {
      const bytes = await this.#read(z, x, y);
      if (!bytes) return;
      const image = await createImageBitmap(new Blob([bytes]));
      canvas.width = image.width;
      canvas.height = image.height;
      canvas.getContext("2d")?.drawImage(image, 0, 0);
      image.close();
    };
    paint().then(
      () => done(undefined, canvas),
      (error: Error) => done(error, canvas),
    );
    return canvas;
  }
}

export class Basemap {
  /** Resolves when the tiles in view have been painted. */
  readonly painted: Promise<void>;
  readonly #layer: L.GridLayer;
  #hasGaps = false;

  constructor(map: L.Map, info: MapInfo, read: TileReader) {
    const watched: TileReader = (z, x, y) =>
      read(z, x, y).catch((error: unknown) => {
        this.#hasGaps = true;
        throw error;
      });
    this.#layer =
      info.format === "vector"
        ? vectorLayer(watched, info.max_zoom, MAX_ZOOM)
        : new RasterLayer(info, watched);
    this.painted = new Promise((resolve) =>
      this.#layer.once("load", () => resolve()),
    );
    this.#layer.addTo(map);
  }

  /** Asks again for tiles that failed while the hub was away. */
  mend(): void {
    if (this.#hasGaps) this.#layer.redraw();
    this.#hasGaps = false;
  }

  remove(): void {
    this.#layer.remove();
  }
}
