// The measuring tape on the map: a light line in a dark casing, which shows on any ground.
import L from "leaflet";
import type { Place } from "../api/generated/api";
import { alongGeodesics } from "../measuring/survey";
import type { Tape } from "../measuring/tape.svelte";
import { token } from "../theme/tokens";

const latLng = ({ lat, lon }: Place) => L.latLng(lat, lon);

/** Returns a way to take it off again. */
function drawTape(map: L.Map, renderer: L.Renderer, path: Place[]): () => void {
  const dark = { renderer, interactive: false, color: token("map-halo") };
  const light = { ...dark, color: token("text") };
  const cased = (places: Place[], dashArray?: number[]) => {
    const curve = alongGeodesics(places).map(latLng);
    return [
      L.polyline(curve, { ...dark, weight: 5, dashArray }),
      L.polyline(curve, { ...light, weight: 2, dashArray }),
    ];
  };
  const wayBack =
    path.length > 2 ? [...path.slice(-1), ...path.slice(0, 1)] : [];
  const knots = path.map((place) =>
    L.circleMarker(latLng(place), {
      ...dark,
      radius: 4.5,
      weight: 2,
      fillColor: light.color,
      fillOpacity: 1,
    }),
  );
  const tape = L.layerGroup([
    ...cased(wayBack, [2, 9]),
    ...cased(path),
    ...knots,
  ]).addTo(map);
  return () => void tape.remove();
}

/** Call inside an effect. Returns a way to put the tape away. */
export function offerTape(map: L.Map, tape: Tape): () => void {
  // A renderer of its own, so that following the pointer does not repaint every zone.
  const renderer = L.svg();
  const add = ({ latlng }: L.LeafletMouseEvent) =>
    tape.add({ lat: latlng.lat, lon: latlng.lng });
  map.on("click", add);
  $effect(() => drawTape(map, renderer, tape.path));
  return () => {
    map.off("click", add);
    tape.clear();
    renderer.remove();
  };
}
