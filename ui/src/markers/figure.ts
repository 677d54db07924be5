// A marker's figure: as a path to draw, moved elsewhere, and as the shape of a zone.
import type { Figure, Place, Vertex } from "../api/generated/api";
import { wrapped } from "../notation/degrees";
import {
  around,
  MOST_HANDLES,
  turnsTo,
  union,
  type Bounds,
  type Shape,
} from "../zones/shape";

const EARTH_RADIUS_M = 6_371_009;
const CIRCLE_CORNERS = 96;
const RADIANS = Math.PI / 180;

function rimOf({ lat, lon }: Place, radiusM: number): Place[] {
  const [sinLat, cosLat] = [Math.sin(lat * RADIANS), Math.cos(lat * RADIANS)];
  const arc = radiusM / EARTH_RADIUS_M;
  return Array.from({ length: CIRCLE_CORNERS }, (_, corner) => {
    const bearing = (2 * Math.PI * corner) / CIRCLE_CORNERS;
    const sine =
      sinLat * Math.cos(arc) + cosLat * Math.sin(arc) * Math.cos(bearing);
    const east = Math.atan2(
      Math.sin(bearing) * Math.sin(arc) * cosLat,
      Math.cos(arc) - sinLat * sine,
    );
    return { lat: Math.asin(sine) / RADIANS, lon: lon + east / RADIANS };
  });
}

/** Each edge takes the short way round, so longitudes run past ±180 across the antimeridian. */
function unbroken(places: Place[]): Place[] {
  let last = places[0]?.lon ?? 0;
  return places.map(({ lat, lon }) => {
    last = lon + turnsTo(lon, last);
    return { lat, lon: last };
  });
}

/** The path through it. That of an area or a circle ends where it began. */
export function placesOf(figure: Figure): Place[] {
  if ("point" in figure) return [figure.point];
  if ("line" in figure) return unbroken(figure.line);
  const ring =
    "area" in figure
      ? figure.area
      : rimOf(figure.circle.centre, figure.circle.radius_m);
  return unbroken([...ring, ...ring.slice(0, 1)]);
}

/** Null for a figure that encloses nothing. */
export function zoneShapeOf(figure: Figure): Shape | null {
  if ("circle" in figure) {
    const { centre, radius_m } = figure.circle;
    return { circle: { ...centre, radius_m } };
  }
  if (!("area" in figure)) return null;
  const ring = placesOf(figure).map(({ lat, lon }): Vertex => [lon, lat]);
  return { geometry: { type: "Polygon", coordinates: [ring] } };
}
export function boundsOfFigure(figure: Figure): Bounds | null {
  return union(placesOf(figure).map(({ lat, lon }) => around(lat, lon)));
}

export function canBeReshaped(figure: Figure): boolean {
  if ("point" in figure) return false;
  return "circle" in figure || placesOf(figure).length <= MOST_HANDLES;
}

/** The same figure with its middle at the place, and its size on the ground kept. */
export function movedTo(figure: Figure, to: Place): Figure {
  if ("point" in figure) return { point: to };
  if ("circle" in figure) return { circle: { ...figure.circle, centre: to } };
  const corners = unbroken("line" in figure ? figure.line : figure.area);
  const middle = (axis: keyof Place) => {
    const all = corners.map((corner) => corner[axis]);
    return (Math.min(...all) + Math.max(...all)) / 2;
  };
  const from = { lat: middle("lat"), lon: middle("lon") };
  const stretch = Math.cos(from.lat * RADIANS) / Math.cos(to.lat * RADIANS);
  const moved = corners.map(({ lat, lon }) =>
    wrapped({
      lat: to.lat + lat - from.lat,
      lon: to.lon + (lon - from.lon) * stretch,
    }),
  );
  return "line" in figure ? { line: moved } : { area: moved };
}
