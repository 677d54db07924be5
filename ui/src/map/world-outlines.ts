// The world's coasts and borders, from Natural Earth. They are fetched when the map first looks from far enough to need them.
import type { Position } from "geojson";
import { feature, mesh } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import outlinesUrl from "world-atlas/countries-50m.json?url";
import { nearestCopy, project, type Point } from "./mercator";

export const OUTLINES_CREDIT = "Natural Earth";

/** They can be kilometres out. From any closer they would put streets in the sea. */
export function showsOutlines(zoom: number): boolean {
  return zoom <= 11;
}

/** On the unit square, which it may leave sideways. */
export interface Line {
  points: Point[];
  min: Point;
  max: Point;
}

export interface Outlines {
  coasts: Line[];
  borders: Line[];
}

export type World = Topology<Record<"land" | "countries", GeometryCollection>>;

function lineOf(positions: Position[]): Line {
  const points: Point[] = [];
  const [min, max] = [
    { x: Infinity, y: Infinity },
    { x: -Infinity, y: -Infinity },
  ];
  for (const [lon = 0, lat = 0] of positions) {
    const point = project(lat, lon);
    point.x = nearestCopy(point.x, points.at(-1)?.x ?? point.x);
    points.push(point);
    for (const axis of ["x", "y"] as const) {
      min[axis] = Math.min(min[axis], point[axis]);
      max[axis] = Math.max(max[axis], point[axis]);
    }
  }
  return { points, min, max };
}

/** Antarctica's coast goes right round the world, and is closed along the bottom of the map. */
function ringOf(positions: Position[]): Line {
  const ring = lineOf(positions);
  const [first, last] = [ring.points[0], ring.points.at(-1)];
  if (first && last && Math.abs(last.x - first.x) > 0.5) {
    ring.points.push({ x: last.x, y: 1 }, { x: first.x, y: 1 });
    ring.max.y = 1;
  }
  return ring;
}

export function outlinesOf(world: World): Outlines {
  const { land, countries } = world.objects;
  const rings = feature(world, land).features.flatMap(({ geometry }) =>
    geometry.type === "MultiPolygon" ? geometry.coordinates.flat() : [],
  );
  const borders = mesh(world, countries, (one, other) => one !== other);
  return {
    coasts: rings.map(ringOf),
    borders: borders.coordinates.map(lineOf),
  };
}

let loading: Promise<Outlines | null> | null = null;

/** Resolves to null if they cannot be fetched, and tries again at the next call. */
export function loadOutlines(): Promise<Outlines | null> {
  loading ??= fetch(outlinesUrl)
    .then((answer) => answer.json())
    .then(outlinesOf)
    .catch(() => (loading = null));
  return loading;
}
