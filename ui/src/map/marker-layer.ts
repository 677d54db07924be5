// The canvas that carries the markers. It is painted when they or the view change, and never for a member's move.
import type L from "leaflet";
import type { Marker, MarkerId } from "../api/generated/api";
import { byId, type ById } from "../live/by-id";
import { paintMarkers } from "./marker-drawing";
import { MarkerScene } from "./marker-scene";
import { StillCanvas } from "./still-canvas";

/** Above the zones, below the members. */
const PANE_LEVEL = 500;

export class MarkerLayer {
  readonly scene = new MarkerScene();
  readonly #canvas: StillCanvas;
  #markers = byId<Marker>();
  #open: MarkerId | null = null;

  constructor(map: L.Map) {
    this.#canvas = new StillCanvas(map, "markers", PANE_LEVEL, (view) => {
      this.scene.arrange(this.#markers.values(), this.#open, view);
      const { shown } = this.scene;
      if (shown.length === 0) return null;
      return (pen, stamp) => paintMarkers(pen, stamp, shown);
    });
  }

  show(markers: ById<Marker>, open: MarkerId | null = null): void {
    this.#markers = markers;
    this.#open = open;
    this.#canvas.wake();
  }
}
