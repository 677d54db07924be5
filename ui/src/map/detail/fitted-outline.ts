// The outline of a zone with too many vertices for Leaflet, which is handed only those that the view needs.
import L from "leaflet";
import type { Geometry } from "../../api/generated/api";
import { project, unproject } from "../mercator";
import { xOf, yOf, type Run } from "./contour";
import { Sketch } from "./sketch";

/** Of the view's size. A little more than the renderer paints beyond each edge. */
const MARGIN = 0.35;

function latLngsOf(run: Run): L.LatLng[] {
  return Array.from({ length: run.length / 2 }, (_, vertex) => {
    const { lat, lon } = unproject(xOf(run, vertex), yOf(run, vertex));
    return L.latLng(lat, lon);
  });
}

export class FittedOutline extends L.Polygon {
  readonly #sketch: Sketch;

  constructor(geometry: Geometry, options: L.PathOptions) {
    super([], { ...options, smoothFactor: 0 });
    this.#sketch = new Sketch(geometry);
    this.on("add", () => this.#fit());
  }

  override getEvents() {
    return { moveend: () => this.#fit() };
  }

  contains({ lat, lng }: L.LatLng): boolean {
    return this.#sketch.contains(project(lat, lng));
  }

  #fit(): void {
    const world = 256 * 2 ** this._map.getZoom();
    const pixels = this._map.getPixelBounds().pad(MARGIN);
    const { x: left, y: top } = pixels.getTopLeft().divideBy(world);
    const { x: right, y: bottom } = pixels.getBottomRight().divideBy(world);
    const rings = this.#sketch.seenIn({ left, top, right, bottom }, 1 / world);
    // Each as a part of its own, for Leaflet takes its bounds from them; the even-odd fill still makes the holes.
    this.setLatLngs(rings.map((ring) => [latLngsOf(ring)]));
  }
}
