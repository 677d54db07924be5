// Lengths, bearings and areas on the WGS 84 ellipsoid.
import geographiclib from "geographiclib-geodesic";
import type { Place } from "../api/generated/api";
import { turnsTo } from "../zones/shape";

export interface Leg {
  lengthM: number;
  /** At its start, from true north. */
  bearingDeg: number;
}

export interface Survey {
  lengthM: number;
  lastLeg: Leg | null;
  /** Of the path joined back to its start. Null if that encloses nothing, or crosses itself. */
  areaM2: number | null;
  crossed: boolean;
}

const EARTH = geographiclib.Geodesic.WGS84;
/** A geodesic of this length looks straight on the map. */
const STRAIGHT_M = 20_000;
const MOST_STEPS = 128;

function legOf(from: Place, to: Place): Leg {
  const { s12 = 0, azi1 = 0 } = EARTH.Inverse(
    from.lat,
    from.lon,
    to.lat,
    to.lon,
  );
  return { lengthM: s12, bearingDeg: azi1 };
}

function pairsOf(path: Place[]): [Place, Place][] {
  return path.slice(1).map((to, index) => [path[index] ?? to, to]);
}

function crossesItself(corners: Place[]): boolean {
  const side = ([a, b]: [Place, Place], c: Place) =>
    (b.lon - a.lon) * (c.lat - a.lat) - (b.lat - a.lat) * (c.lon - a.lon);
  const parts = (edge: [Place, Place], [c, d]: [Place, Place]) =>
    side(edge, c) * side(edge, d) < 0;
  const edges = pairsOf([...corners, ...corners.slice(0, 1)]);
  return edges.some((a) => edges.some((b) => parts(a, b) && parts(b, a)));
}

function areaWithin(corners: Place[]): number {
  const polygon = EARTH.Polygon(false);
  for (const { lat, lon } of corners) polygon.AddPoint(lat, lon);
  return Math.abs(polygon.Compute(false, true).area ?? 0);
}

export function lengthOf(path: Place[]): number {
  return pairsOf(path).reduce(
    (sum, [from, to]) => sum + legOf(from, to).lengthM,
    0,
  );
}

export function survey(path: Place[]): Survey {
  const last = pairsOf(path).at(-1);
  // The two lobes of a crossed outline would cancel, and give an area that is too small.
  const crossed = crossesItself(path);
  return {
    lengthM: lengthOf(path),
    lastLeg: last ? legOf(...last) : null,
    areaM2: path.length > 2 && !crossed ? areaWithin(path) : null,
    crossed,
  };
}

/** The path as it was measured: over long legs it curves on the map. */
export function alongGeodesics(path: Place[]): Place[] {
  const curve = path.slice(0, 1);
  for (const [from, to] of pairsOf(path)) {
    const line = EARTH.InverseLine(from.lat, from.lon, to.lat, to.lon);
    const steps = Math.min(MOST_STEPS, Math.ceil(line.s13 / STRAIGHT_M));
    for (let step = 1; step <= steps; step++) {
      const { lat2 = 0, lon2 = 0 } = line.Position((line.s13 * step) / steps);
      const before = curve.at(-1) ?? from;
      curve.push({ lat: lat2, lon: lon2 + turnsTo(lon2, before.lon) });
    }
  }
  return curve;
}
