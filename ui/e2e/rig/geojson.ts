// Small GeoJSON files for tests to drop.
import { near, type Place } from "./places";

const vertex = ({ lat, lon }: Place) => [lon, lat];

function feature(type: string, coordinates: unknown, properties: object) {
  return { type: "Feature", properties, geometry: { type, coordinates } };
}

export function point(properties: object, place: Place) {
  return feature("Point", vertex(place), properties);
}

export function line(properties: object, ...places: Place[]) {
  return feature("LineString", places.map(vertex), properties);
}

/** A square of 100 m, by metres from the station to its south-western corner. */
export function block(properties: object, eastM: number, northM: number) {
  const corners = [
    [0, 0],
    [100, 0],
    [100, 100],
    [0, 100],
    [0, 0],
  ] as const;
  const ring = corners.map(([east, north]) =>
    vertex(near(eastM + east, northM + north)),
  );
  return feature("Polygon", [ring], properties);
}

export function collection(...features: object[]): string {
  return JSON.stringify({ type: "FeatureCollection", features });
}
