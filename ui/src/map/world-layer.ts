// What lies under every map: land and sea from afar, and from close by a grid, so that panning can still be seen.
import L from "leaflet";
import type { Palette } from "../maps/look.svelte";
import type { TileAddress } from "./basemap";
import {
  loadOutlines,
  showsOutlines,
  type Line,
  type Outlines,
} from "./world-outlines";

const TILE_PX = 256;
const GRID_PX = 128;
const FINEST_PX = 0.7;

type Pen = CanvasRenderingContext2D;

/** The lines that reach into the tile, from this copy of the world and those beside it. */
function pathOf(lines: Line[], tile: TileAddress): Path2D {
  const [path, across] = [new Path2D(), 2 ** tile.z];
  for (const left of [tile.x - across, tile.x, tile.x + across]) {
    for (const { points, min, max } of lines) {
      if (max.x * across < left || min.x * across > left + 1) continue;
      if (max.y * across < tile.y || min.y * across > tile.y + 1) continue;
      let [lastX, lastY] = [NaN, NaN];
      for (const point of points) {
        const x = (point.x * across - left) * TILE_PX;
        const y = (point.y * across - tile.y) * TILE_PX;
        if (Math.abs(x - lastX) + Math.abs(y - lastY) < FINEST_PX) continue;
        if (Number.isNaN(lastX)) path.moveTo(x, y);
        else path.lineTo(x, y);
        [lastX, lastY] = [x, y];
      }
    }
  }
  return path;
}

function paintOutlines(
  pen: Pen,
  outlines: Outlines,
  tile: TileAddress,
  palette: Palette,
): void {
  pen.fillStyle = palette("water");
  pen.fillRect(0, 0, TILE_PX, TILE_PX);
  pen.fillStyle = palette("ground");
  pen.fill(pathOf(outlines.coasts, tile), "evenodd");
  pen.strokeStyle = palette("border");
  pen.lineWidth = 0.8;
  pen.stroke(pathOf(outlines.borders, tile));
}

export class WorldLayer extends L.GridLayer {
  readonly #palette: Palette;
  #hasGaps = false;

  constructor(palette: Palette, maxZoom: number) {
    super({ className: "world", tileSize: TILE_PX, zIndex: 0, maxZoom });
    this.#palette = palette;
  }

  /** Fetches the outlines again, if the hub was away when they were wanted. */
  mend(): void {
    if (this.#hasGaps) this.redraw();
    this.#hasGaps = false;
  }

  protected override createTile(tile: L.Coords): HTMLElement {
    if (!showsOutlines(tile.z))
      return this.#asGrid(document.createElement("div"));
    const canvas = this.#asGrid(document.createElement("canvas"));
    void loadOutlines().then((outlines) => {
      this.#hasGaps ||= !outlines;
      canvas.width = canvas.height = Math.round(TILE_PX * devicePixelRatio);
      const pen = canvas.getContext("2d");
      if (!pen || !outlines) return;
      pen.scale(canvas.width / TILE_PX, canvas.height / TILE_PX);
      paintOutlines(pen, outlines, tile, this.#palette);
      canvas.style.background = "none";
    });
    return canvas;
  }

  #asGrid<Tile extends HTMLElement>(tile: Tile): Tile {
    const rule = (toward: string) =>
      `linear-gradient(to ${toward}, ${this.#palette("grid")} 1px, transparent 1px) 0 0 / ${GRID_PX}px ${GRID_PX}px`;
    tile.style.background = `${rule("right")}, ${rule("bottom")} ${this.#palette("ground")}`;
    return tile;
  }
}
