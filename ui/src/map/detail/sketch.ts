// A GeoJSON geometry made ready to be drawn at any zoom, and to be clicked.
import type { Geometry, GeometryCollection, Position } from "geojson";
import { turnsTo } from "../../zones/shape";
import type { Point } from "../mercator";
import {
  Contour,
  distanceTo,
  extentAround,
  overlap,
  xOf,
  yOf,
  type Extent,
  type Run,
} from "./contour";

export type PlainGeometry = Exclude<Geometry, GeometryCollection>;
export type Kind = "point" | "line" | "area";

/** What a canvas with no GPU strokes and fills within a few frames. */
const MOST_VERTICES = 12_000;
const FINEST_PX = 0.4;
const COARSEST_PX = 64;

/** Each part as a polygon is: a list of lines. */
function partsOf({ type, coordinates }: PlainGeometry): [Kind, Position[][][]] {
  switch (type) {
    case "Point":
      return ["point", [[[coordinates]]]];
    case "MultiPoint":
      return ["point", coordinates.map((point) => [[point]])];
    case "LineString":
      return ["line", [[coordinates]]];
    case "MultiLineString":
      return ["line", coordinates.map((line) => [line])];
    case "Polygon":
      return ["area", [coordinates]];
    case "MultiPolygon":
      return ["area", coordinates];
  }
}

const firstLonOf = (part?: Position[][]) => part?.[0]?.[0]?.[0] ?? 0;

function squareAround({ x, y }: Point, reach: number): Extent {
  return {
    left: x - reach,
    top: y - reach,
    right: x + reach,
    bottom: y + reach,
  };
}

function encloses(ring: Run, { x, y }: Point): boolean {
  let inside = false;
  for (let to = 1; to < ring.length / 2; to++) {
    const [x0, y0] = [xOf(ring, to - 1), yOf(ring, to - 1)];
    const [x1, y1] = [xOf(ring, to), yOf(ring, to)];
    if (y0 > y !== y1 > y && x < x0 + ((x1 - x0) * (y - y0)) / (y1 - y0))
      inside = !inside;
  }
  return inside;
}

export class Sketch {
  readonly kind: Kind;
  readonly contours: Contour[];
  readonly extent: Extent;

  constructor(geometry: PlainGeometry) {
    const [kind, parts] = partsOf(geometry);
    this.kind = kind;
    // What was cut at the antimeridian is brought together again.
    this.contours = parts.flatMap((part) => {
      const shift = turnsTo(firstLonOf(part), firstLonOf(parts[0]));
      return part.map((line) => new Contour(line, shift));
    });
    this.extent = extentAround(this.contours.map(({ extent }) => extent));
  }

  /** True to within half a pixel, unless that would take too many vertices; zooming in then brings them back. */
  seenIn(view: Extent, pixel: number): Run[] {
    for (let px = FINEST_PX; ; px *= 2) {
      const runs = this.#runs(view, px * pixel);
      const vertices = runs.reduce((sum, run) => sum + run.length / 2, 0);
      if (vertices <= MOST_VERTICES || px > COARSEST_PX) return runs;
    }
  }

  /** By its exact shape. */
  contains(point: Point): boolean {
    const at = squareAround(point, 0);
    if (this.kind !== "area" || !overlap(this.extent, at)) return false;
    const around = this.#runs(at, 0).filter((ring) => encloses(ring, point));
    return around.length % 2 === 1;
  }

  /** From its points, line or outline; infinite if that is out of reach. */
  distanceFrom(point: Point, reach: number): number {
    const near = squareAround(point, reach);
    let least = Infinity;
    if (!overlap(this.extent, near)) return least;
    for (const run of this.#runs(near, 0))
      for (let to = 0; to < run.length / 2; to++) {
        const from = Math.max(0, to - 1);
        least = Math.min(least, distanceTo(run, from, to, point.x, point.y));
      }
    return least <= reach ? least : Infinity;
  }

  #runs(view: Extent, tolerance: number): Run[] {
    return this.contours
      .filter(({ extent }) => overlap(extent, view))
      .map((contour) => contour.seenIn(view, tolerance));
  }
}
