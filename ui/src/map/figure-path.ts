// Turns a marker's figure into a Leaflet path, and back.
import type { LineString } from "geojson";
import L from "leaflet";
import type { Figure } from "../api/generated/api";
import { placesOf } from "../markers/figure";
import { wrapped } from "../notation/degrees";
import { roundedPlace } from "../selectors/conditions";
import { turnsTo } from "../zones/shape";

export type FigurePath = L.Circle | L.Polyline | L.Polygon;

/** On the copy of the world that is nearest to the longitude. */
export function pathOf(
  figure: Figure,
  nearLon: number,
  options: L.PathOptions,
): FigurePath {
  const places = placesOf(figure);
  const shift = turnsTo(places[0]?.lon ?? 0, nearLon);
  if ("circle" in figure) {
    const { centre, radius_m: radius } = figure.circle;
    return L.circle([centre.lat, centre.lon + shift], { ...options, radius });
  }
  const corners = places.map(({ lat, lon }) => L.latLng(lat, lon + shift));
  if ("area" in figure) return L.polygon(corners, options);
  return L.polyline<LineString>(corners, { ...options, fill: false });
}

export function figureFrom(path: FigurePath): Figure {
  const placeOf = ({ lat, lng }: L.LatLng) =>
    roundedPlace(wrapped({ lat, lon: lng }));
  if (path instanceof L.Circle) {
    const radius_m = Math.round(path.getRadius() * 10) / 10;
    return { circle: { centre: placeOf(path.getLatLng()), radius_m } };
  }
  const corners = path.getLatLngs().flat(2).map(placeOf);
  return path instanceof L.Polygon ? { area: corners } : { line: corners };
}
