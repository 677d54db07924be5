// The lasso: drag a loop on the map.
import L from "leaflet";
import { token } from "../theme/tokens";
import type { Point } from "./mercator";

/** Reports each finished loop in screen pixels. Returns a way to put the lasso away. */
export function startLasso(
  map: L.Map,
  onLoop: (loop: Point[], adding: boolean) => void,
): () => void {
  const surface = map.getContainer();
  const renderer = L.svg();
  const trace = L.polygon([], {
    renderer,
    color: token("accent"),
    weight: 1.5,
    dashArray: [5, 4],
    fillOpacity: 0.12,
    interactive: false,
  }).addTo(map);
  let loop: L.LatLng[] = [];
  const setLoop = (points: L.LatLng[]) => trace.setLatLngs((loop = points));

  const listening = new AbortController();
  const on = (
    type: `pointer${"down" | "move" | "up" | "cancel"}`,
    handle: (event: PointerEvent) => void,
  ) =>
    (type === "pointerdown" ? surface : window).addEventListener(
      type,
      handle as EventListener,
      {
        signal: listening.signal,
      },
    );
  on("pointerdown", (event) => {
    if (event.button === 0) setLoop([map.mouseEventToLatLng(event)]);
  });
  on("pointermove", (event) => {
    if (loop.length > 0) setLoop([...loop, map.mouseEventToLatLng(event)]);
  });
  on("pointerup", (event) => {
    const points = loop.map((at) => map.latLngToContainerPoint(at));
    setLoop([]);
    if (points.length > 2) onLoop(points, event.shiftKey);
  });
  on("pointercancel", () => setLoop([]));
  map.dragging.disable();

  return () => {
    listening.abort();
    map.dragging.enable();
    trace.remove();
    renderer.remove();
  };
}
