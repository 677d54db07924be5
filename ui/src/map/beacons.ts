// Rings that pulse round a member. They are elements, so that pulsing never repaints the canvas.
import L from "leaflet";
import type { Beacon } from "./scene";

export class Beacons {
  readonly #pane: HTMLElement;
  readonly #rings = new Map<string, HTMLElement>();

  constructor(pane: HTMLElement) {
    this.#pane = pane;
  }

  /** `corner` is where the canvas's top left is in the pane. */
  show(beacons: Beacon[], corner: L.Point): void {
    const gone = new Set(this.#rings.keys());
    for (const { id, kind, x, y } of beacons) {
      const key = `${kind} ${id}`;
      const ring =
        this.#rings.get(key) ??
        L.DomUtil.create("div", `beacon ${kind} leaflet-zoom-hide`, this.#pane);
      this.#rings.set(key, ring);
      gone.delete(key);
      L.DomUtil.setPosition(ring, corner.add([x, y]));
    }
    for (const key of gone) {
      this.#rings.get(key)?.remove();
      this.#rings.delete(key);
    }
  }
}
