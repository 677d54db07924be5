// A zone's outline, and the little geometry that drawing and clicking need. Who is inside is the hub's to say.
import type {
  Circle,
  Geometry,
  MemberId,
  Vertex,
  Zone,
} from "../api/generated/api";

export type Shape = { geometry: Geometry } | { circle: Circle };

export interface Bounds {
  west: number;
  south: number;
  east: number;
  north: number;
}

type Ring = readonly (readonly number[])[];

const METRES_PER_DEGREE = 111_195;
/** Past this, handles would hide the shape and stall the window. */
export const MOST_HANDLES = 200;

export function shapeOf(zone: Zone): Shape {
  return "circle" in zone
    ? { circle: zone.circle }
    : { geometry: zone.geometry };
}

export function polygonsOf(geometry: Geometry): Vertex[][][] {
  return geometry.type === "Polygon"
    ? [geometry.coordinates]
    : geometry.coordinates;
}

/** False for a zone that is only a selector. */
export function hasShape(shape: Shape): boolean {
  return "circle" in shape || shape.geometry.coordinates.length > 0;
}

/** The dispatcher whose view the zone follows. */
export function viewerOf({ follows }: Zone): MemberId | null {
  return follows && "view" in follows ? follows.view : null;
}

/** The member whom the zone moves with. */
export function anchorOf({ follows }: Zone): MemberId | null {
  return follows && "member" in follows ? follows.member : null;
}

/** Whether it is somewhere to go. To frame a zone that follows the view would only move it again. */
export function isPlace(zone: Zone): boolean {
  return hasShape(zone) && !viewerOf(zone);
}

/** The world repeats sideways: the whole turns, in degrees, that bring a longitude closest to `near`. */
export function turnsTo(lon: number, near: number): number {
  return 360 * Math.round((near - lon) / 360);
}

export function nearestBounds(bounds: Bounds, near: number): Bounds {
  const shift = turnsTo((bounds.west + bounds.east) / 2, near);
  return { ...bounds, west: bounds.west + shift, east: bounds.east + shift };
}

export function nearestShape(shape: Shape, near: number): Shape {
  const { west, east } = boundsOf(shape);
  const shift = hasShape(shape) ? turnsTo((west + east) / 2, near) : 0;
  if (shift === 0) return shape;
  if ("circle" in shape)
    return { circle: { ...shape.circle, lon: shape.circle.lon + shift } };
  const moved = (rings: Vertex[][]) =>
    rings.map((ring) => ring.map(([lon, lat]): Vertex => [lon + shift, lat]));
  const { type, coordinates } = shape.geometry;
  return {
    geometry:
      type === "Polygon"
        ? { type, coordinates: moved(coordinates) }
        : { type, coordinates: coordinates.map(moved) },
  };
}

export function verticesIn(geometry: Geometry): number {
  return polygonsOf(geometry)
    .flat()
    .reduce((sum, ring) => sum + ring.length, 0);
}

export function hasHandles(shape: Shape): boolean {
  if (!hasShape(shape)) return false;
  return "circle" in shape || verticesIn(shape.geometry) <= MOST_HANDLES;
}

export function around(lat: number, lon: number, radiusM = 0): Bounds {
  const up = radiusM / METRES_PER_DEGREE;
  const across = Math.min(180, up / Math.cos((lat * Math.PI) / 180));
  return {
    west: lon - across,
    south: lat - up,
    east: lon + across,
    north: lat + up,
  };
}

export function union(all: Bounds[]): Bounds | null {
  if (all.length === 0) return null;
  return all.reduce((a, b) => ({
    west: Math.min(a.west, b.west),
    south: Math.min(a.south, b.south),
    east: Math.max(a.east, b.east),
    north: Math.max(a.north, b.north),
  }));
}

/** Bounds are asked for often, and an outline may have a million vertices. */
const knownBounds = new WeakMap<Geometry, Bounds>();

export function boundsOf(shape: Shape): Bounds {
  if ("circle" in shape) {
    return around(shape.circle.lat, shape.circle.lon, shape.circle.radius_m);
  }
  const known = knownBounds.get(shape.geometry);
  if (known) return known;
  const bounds = { west: Infinity, south: 90, east: -Infinity, north: -90 };
  for (const [outer = []] of polygonsOf(shape.geometry)) {
    for (const [lon = 0, lat = 0] of outer) {
      bounds.west = Math.min(bounds.west, lon);
      bounds.south = Math.min(bounds.south, lat);
      bounds.east = Math.max(bounds.east, lon);
      bounds.north = Math.max(bounds.north, lat);
    }
  }
  knownBounds.set(shape.geometry, bounds);
  return bounds;
}

/** The bounds of the shape's largest part: the middle of all its parts may be nowhere near any. */
export function mainBoundsOf(shape: Shape): Bounds {
  if ("circle" in shape) return boundsOf(shape);
  const size = ({ west, south, east, north }: Bounds) =>
    (east - west) * (north - south);
  return polygonsOf(shape.geometry)
    .map((coordinates) =>
      boundsOf({ geometry: { type: "Polygon", coordinates } }),
    )
    .reduce((a, b) => (size(b) > size(a) ? b : a));
}

export function boundsOfZones(zones: Iterable<Zone>): Bounds | null {
  return union([...zones].filter(isPlace).map(boundsOf));
}

export function ringContains(ring: Ring, x: number, y: number): boolean {
  let inside = false;
  let [x0 = 0, y0 = 0] = ring.at(-1) ?? [];
  for (const [x1 = 0, y1 = 0] of ring) {
    const straddles = y0 > y !== y1 > y;
    if (straddles && x < x0 + ((x1 - x0) * (y - y0)) / (y1 - y0))
      inside = !inside;
    [x0, y0] = [x1, y1];
  }
  return inside;
}

export function contains(shape: Shape, lat: number, lon: number): boolean {
  if ("circle" in shape) {
    const { circle } = shape;
    const east = (lon - circle.lon) * Math.cos((lat * Math.PI) / 180);
    return (
      Math.hypot(east, lat - circle.lat) * METRES_PER_DEGREE <= circle.radius_m
    );
  }
  return polygonsOf(shape.geometry).some(
    ([outer = [], ...holes]) =>
      ringContains(outer, lon, lat) &&
      !holes.some((hole) => ringContains(hole, lon, lat)),
  );
}
