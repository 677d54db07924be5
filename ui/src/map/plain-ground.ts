// The ground when there is no map: a faint grid, so that panning and zooming can still be seen.
import L from "leaflet";

/** Returns a way to take it away. */
export function showPlainGround(map: L.Map): () => void {
  const grid = L.gridLayer({ className: "plain-ground", tileSize: 128 }).addTo(
    map,
  );
  return () => grid.remove();
}
