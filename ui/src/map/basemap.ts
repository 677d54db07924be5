// One of the hub's maps on the stage. Tiles need the token, so they come through the Backend and not from a URL.
import type L from "leaflet";
import type { MapEntry } from "../api/generated/api";
import { paletteOf, type Style } from "../maps/look.svelte";
import { closestZoomOf } from "./extent";
import { RasterLayer } from "./raster-layer";
import { vectorLayer } from "./vector-layer";

export interface TileAddress {
  z: number;
  x: number;
  y: number;
}

/** Resolves to null where the map has no tile. */
export type TileReader = (
  tile: TileAddress,
  signal?: AbortSignal,
) => Promise<ArrayBuffer | null>;

export interface TileLayer extends L.GridLayer {
  /** Paints each tile again where it is, so that nothing blinks. */
  rerenderTiles(): void;
}

export interface Laying {
  read: TileReader;
  /** Null for an overlay, whose colours mean something and are left alone. */
  style: Style | null;
  /** Told of the first tile that fails, and again after each mending. */
  onGap(): void;
}

export const MAX_ZOOM = 19;

export class Basemap {
  /** Resolves when the tiles in view have been painted. */
  readonly painted: Promise<void>;
  readonly layer: TileLayer;
  #hasGaps = false;

  constructor(map: L.Map, entry: MapEntry, { read, style, onGap }: Laying) {
    const watched: TileReader = (tile, signal) =>
      read(tile, signal).catch((error: unknown) => {
        if (!signal?.aborted && !this.#hasGaps) {
          this.#hasGaps = true;
          onGap();
        }
        throw error;
      });
    const options = {
      maxZoom: Math.min(MAX_ZOOM, closestZoomOf(entry)),
      zIndex: style ? 1 : 2,
    };
    const palette = paletteOf(style ?? "day");
    this.layer =
      entry.format === "vector"
        ? vectorLayer(entry, watched, palette, options)
        : new RasterLayer(entry, watched, style && palette("shade"), options);
    this.layer.addTo(map);
    this.painted = new Promise((resolve) =>
      this.layer.isLoading()
        ? this.layer.once("load", () => resolve())
        : resolve(),
    );
  }

  /** Asks again for tiles that failed while the hub or the network was away. */
  mend(): void {
    if (!this.#hasGaps) return;
    this.#hasGaps = false;
    this.layer.rerenderTiles();
  }

  remove(): void {
    this.layer.remove();
  }
}
