// Turns a zone's shape into a Leaflet path, and back.
import L from "leaflet";
import type { Geometry } from "../api/generated/api";
import type { Shape } from "../zones/shape";

export type Outline = L.Circle | L.Polygon;

/** About a centimetre. */
const DECIMALS = 7;

export function outlineOf(shape: Shape, options: L.PathOptions): Outline {
  if ("circle" in shape) {
    const { lat, lon, radius_m } = shape.circle;
    return L.circle([lat, lon], { ...options, radius: radius_m });
  }
  const { type, coordinates } = shape.geometry;
  const depth = type === "Polygon" ? 1 : 2;
  return L.polygon(L.GeoJSON.coordsToLatLngs(coordinates, depth), options);
}

export function shapeFrom(outline: Outline): Shape {
  if (outline instanceof L.Circle) {
    const { lat, lng } = outline.getLatLng().wrap();
    const radius_m = Math.round(outline.getRadius() * 10) / 10;
    return { circle: { lat, lon: lng, radius_m } };
  }
  return { geometry: outline.toGeoJSON(DECIMALS).geometry as Geometry };
}

export function zoneStyle(color: string, open: boolean): L.PathOptions {
  return {
    color,
    weight: open ? 2.5 : 1.6,
    fillOpacity: open ? 0.16 : 0.07,
    interactive: false,
  };
}
