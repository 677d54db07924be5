// New outlines from old ones: holes, further parts, and the map's view as a polygon.
import type { Geometry, Vertex } from "../api/generated/api";
import {
  around,
  contains,
  nearestShape,
  polygonsOf,
  type Bounds,
  type Shape,
} from "./shape";

type Polygon = Vertex[][];

const CIRCLE_CORNERS = 36;
/** The hub takes each edge the short way round, so none may come near half a turn. */
const LONGEST_EDGE_DEGREES = 90;
const LAST_LATITUDE = 85.0511;

/** A circle cannot have holes or parts, so it becomes a polygon first. */
export function partsOf(shape: Shape): Polygon[] {
  if ("geometry" in shape) return polygonsOf(shape.geometry);
  const { lat, lon, radius_m } = shape.circle;
  const { east, north } = around(lat, lon, radius_m);
  const ring = Array.from(
    { length: CIRCLE_CORNERS + 1 },
    (_, corner): Vertex => {
      const angle = (2 * Math.PI * (corner % CIRCLE_CORNERS)) / CIRCLE_CORNERS;
      return [
        lon + (east - lon) * Math.cos(angle),
        lat + (north - lat) * Math.sin(angle),
      ];
    },
  );
  return [[ring]];
}

export function shapeOfParts(parts: Polygon[]): Shape {
  const [only, second] = parts;
  return {
    geometry:
      only && !second
        ? { type: "Polygon", coordinates: only }
        : { type: "MultiPolygon", coordinates: parts },
  };
}

/** The drawn ring, and the zone's parts on the same copy of the world. */
function together(shape: Shape, drawn: Shape): [Vertex[], Polygon[]] {
  const ring = partsOf(drawn)[0]?.[0] ?? [];
  return [ring, partsOf(nearestShape(shape, ring[0]?.[0] ?? 0))];
}

export function withPart(shape: Shape, drawn: Shape): Shape {
  const [ring, parts] = together(shape, drawn);
  return shapeOfParts([...parts, [ring]]);
}

/** Null unless every corner of the hole is on one part of the zone. */
export function withHole(shape: Shape, drawn: Shape): Shape | null {
  const [ring, parts] = together(shape, drawn);
  const holds = (part: Polygon) =>
    ring.every(([lon, lat]) => contains(shapeOfParts([part]), lat, lon));
  return parts.some(holds)
    ? shapeOfParts(parts.map((part) => (holds(part) ? [...part, ring] : part)))
    : null;
}

export function viewGeometry(view: Bounds): Geometry {
  const span = Math.min(360, view.east - view.west);
  const middle = (view.east + view.west) / 2;
  const west =
    span === 360 ? -180 : middle - 360 * Math.round(middle / 360) - span / 2;
  const steps = Math.max(1, Math.ceil(span / LONGEST_EDGE_DEGREES));
  const edge = (lat: number) =>
    Array.from({ length: steps + 1 }, (_, step): Vertex => [
      west + (span * step) / steps,
      Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, lat)),
    ]);
  const ring = [...edge(view.south), ...edge(view.north).reverse()];
  return { type: "Polygon", coordinates: [[...ring, ...ring.slice(0, 1)]] };
}
