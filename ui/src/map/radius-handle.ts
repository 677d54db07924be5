// The one handle of a circle that moves with a member. It goes along with the circle, unless it is in the user's hand.
import L from "leaflet";
import type { Circle } from "../api/generated/api";
import { around } from "../zones/shape";

export class RadiusHandle {
  readonly #handle: L.Marker;
  readonly #ghost: L.Circle;
  #held = false;

  constructor(map: L.Map, color: string, onResized: (radiusM: number) => void) {
    const ghost = L.circle([0, 0], {
      radius: 1,
      color,
      fill: false,
      dashArray: [5, 5],
      weight: 1.5,
      interactive: false,
    });
    const handle = L.marker([0, 0], {
      icon: L.divIcon({ className: "radius-handle", iconSize: [14, 14] }),
      draggable: true,
      keyboard: false,
    }).addTo(map);
    handle.getElement()?.style.setProperty("--handle", color);
    const radiusM = () =>
      Math.max(1, Math.round(ghost.getLatLng().distanceTo(handle.getLatLng())));
    handle.on("dragstart", () => (this.#held = true));
    handle.on("drag", () => ghost.setRadius(radiusM()).addTo(map));
    handle.on("dragend", () => {
      this.#held = false;
      ghost.remove();
      onResized(radiusM());
    });
    this.#handle = handle;
    this.#ghost = ghost;
  }

  follow({ lat, lon, radius_m }: Circle): void {
    this.#ghost.setLatLng([lat, lon]);
    if (!this.#held)
      this.#handle.setLatLng([lat, around(lat, lon, radius_m).east]);
  }

  remove(): void {
    this.#handle.off("dragend").remove();
    this.#ghost.remove();
  }
}
