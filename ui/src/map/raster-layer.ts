// A map of pictures.
import L from "leaflet";
import type { MapEntry } from "../api/generated/api";
import type { TileAddress, TileLayer, TileReader } from "./basemap";

/** Past this, an enlarged tile is only a blur. */
const MOST_ZOOMS_BORROWED = 4;

interface Shown {
  tile: TileAddress;
  canvas: HTMLCanvasElement;
  leaving: AbortController;
}

export class RasterLayer extends L.GridLayer implements TileLayer {
  readonly #read: TileReader;
  readonly #shade: string | null;
  readonly #minZoom: number;
  readonly #shown = new Map<HTMLElement, Shown>();

  /** `shade` is laid over each picture, so that a bright one does not dazzle at night. An overlay has none. */
  constructor(
    { min_zoom, max_zoom }: MapEntry,
    read: TileReader,
    shade: string | null,
    options: L.GridLayerOptions,
  ) {
    super({ ...options, minZoom: min_zoom, maxNativeZoom: max_zoom });
    this.#read = read;
    this.#shade = shade;
    this.#minZoom = min_zoom;
    this.on("tileunload", ({ tile }) => {
      this.#shown.get(tile)?.leaving.abort();
      this.#shown.delete(tile);
    });
  }

  rerenderTiles(): void {
    for (const shown of this.#shown.values()) void this.#paint(shown);
  }

  protected override createTile(
    tile: L.Coords,
    done: L.DoneCallback,
  ): HTMLElement {
    const canvas = document.createElement("canvas");
    const shown = { tile, canvas, leaving: new AbortController() };
    this.#shown.set(canvas, shown);
    void this.#paint(shown).then(() => done(undefined, canvas));
    return canvas;
  }

  /** Where a tile cannot be had, as with the network gone, that of a zoom further out may be. */
  async #paint({ tile, canvas, leaving }: Shown): Promise<void> {
    const furthest = Math.min(MOST_ZOOMS_BORROWED, tile.z - this.#minZoom);
    for (let out = 0; out <= furthest && !leaving.signal.aborted; out++) {
      const source = { z: tile.z - out, x: tile.x >> out, y: tile.y >> out };
      try {
        const bytes = await this.#read(source, leaving.signal);
        // In an overlay, a missing tile means that there is nothing to show.
        if (!bytes && this.#shade) continue;
        const image = bytes && (await createImageBitmap(new Blob([bytes])));
        return this.#draw(canvas, image, tile, 2 ** out);
      } catch {
        // A blur must not take the place of what was painted before.
        if (canvas.dataset.painted) return;
      }
    }
  }

  #draw(
    canvas: HTMLCanvasElement,
    image: ImageBitmap | null,
    { x, y }: TileAddress,
    scale: number,
  ): void {
    const { width, height } = image ?? { width: 1, height: 1 };
    Object.assign(canvas, { width, height });
    const pen = canvas.getContext("2d");
    if (!pen || !image) return;
    const [left, top] = [-(x % scale) * width, -(y % scale) * height];
    pen.drawImage(image, left, top, width * scale, height * scale);
    image.close();
    canvas.dataset.painted = "true";
    if (!this.#shade) return;
    pen.globalCompositeOperation = "source-atop";
    pen.fillStyle = this.#shade;
    pen.fillRect(0, 0, width, height);
  }
}
