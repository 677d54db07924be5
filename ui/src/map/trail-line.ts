// A trail on the map. The line joins only trusted fixes; a doubtful one is a ring beside it.
import L from "leaflet";
import type { Position } from "../api/generated/api";
import { token } from "../theme/tokens";
import { turnsTo } from "../zones/shape";

/** Returns a way to take it off again. */
export function drawTrail(
  map: L.Map,
  renderer: L.Renderer,
  fixes: Position[],
  color: string,
  nearLon: number,
): () => void {
  const at = ({ lat, lon }: Position) =>
    L.latLng(lat, lon + turnsTo(lon, nearLon));
  const quiet = { renderer, interactive: false };
  const line = L.polyline(fixes.filter((fix) => !fix.doubtful).map(at), {
    ...quiet,
    className: "trail",
    color,
    weight: 3,
    dashArray: [1, 6],
  });
  const rings = fixes
    .filter((fix) => fix.doubtful)
    .map((fix) =>
      L.circleMarker(at(fix), {
        ...quiet,
        className: "doubtful-fix",
        radius: 5,
        color: token("warn"),
        weight: 1.5,
        fill: false,
      }),
    );
  const trail = L.layerGroup([line, ...rings]).addTo(map);
  return () => void trail.remove();
}
