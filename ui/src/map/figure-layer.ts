// Points, lines and areas that are only to be looked at, each with its name.
import L from "leaflet";
import type { Figure, Marker, Place } from "../api/generated/api";
import { token } from "../theme/tokens";

const POINT_PX = 6;

const spot = ({ lat, lon }: Place) => L.latLng(lat, lon);

function pathOf(figure: Figure, color: string): L.Path {
  const style = { color, weight: 2, fillOpacity: 0.1, interactive: false };
  if ("line" in figure) return L.polyline(figure.line.map(spot), style);
  if ("area" in figure) return L.polygon(figure.area.map(spot), style);
  if ("circle" in figure) {
    const { centre, radius_m } = figure.circle;
    return L.circle(spot(centre), { ...style, radius: radius_m });
  }
  const dot = { ...style, radius: POINT_PX, fillOpacity: 0.8 };
  return L.circleMarker(spot(figure.point), dot);
}

/** Returns a way to take them away. */
export function showFigures(map: L.Map, markers: Iterable<Marker>): () => void {
  const paths = [...markers].map(({ figure, color, name }) => {
    // Leaflet would read a string as HTML.
    const label = document.createElement("span");
    label.textContent = name;
    return pathOf(figure, color ?? token("text-soft")).bindTooltip(label, {
      permanent: true,
      direction: "right",
      className: "figure-name",
    });
  });
  const layer = L.layerGroup(paths).addTo(map);
  return () => layer.remove();
}
