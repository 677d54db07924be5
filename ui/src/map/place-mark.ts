// A ring round a place on the map, with a few words above it.
import L from "leaflet";
import type { Place } from "../api/generated/api";

/** Returns a way to take it off again. */
export function markPlace(
  map: L.Map,
  { lat, lon }: Place,
  words: string,
  className: string,
) {
  // An element and not a string, so that a callsign cannot become markup.
  const label = document.createElement("span");
  label.textContent = words;
  const marker = L.marker([lat, lon], {
    icon: L.divIcon({
      html: label,
      className: `place-mark ${className}`,
      iconSize: [40, 40],
    }),
    interactive: false,
    keyboard: false,
    pane: "tooltipPane",
  }).addTo(map);
  return () => void marker.remove();
}
