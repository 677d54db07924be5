// The canvas that carries the markers. It is painted when they or the view change, and never for a member's move.
import type L from "leaflet";
import type { Marker, MarkerId } from "../api/generated/api";
import { byId, type ById } from "../live/by-id";
import { paintMarkers } from "./marker-drawing";
import { MarkerScene } from "./marker-scene";
import { ScreenCanvas } from "./screen-canvas";
import { SpriteCache } from "./sprite-cache";

/** Above the zones, below the members. */
const PANE_LEVEL = 500;

export class MarkerLayer {
  readonly scene = new MarkerScene();
  readonly #canvas: ScreenCanvas;
  readonly #sprites = new SpriteCache(() => this.#wake());
  #markers = byId<Marker>();
  #open: MarkerId | null = null;
  #frame = 0;

  constructor(map: L.Map) {
    this.#canvas = new ScreenCanvas(map, "markers", PANE_LEVEL);
    this.#canvas.pane.hidden = true;
    // During a drag the last frame slides along, as the zones do.
    map.on("moveend resize viewreset zoomend", () => this.#wake());
    map.on("unload", () => {
      cancelAnimationFrame(this.#frame);
      // A sprite that is still being made must not start another frame.
      this.#frame = -1;
      this.#sprites.clear();
    });
  }

  show(markers: ById<Marker>, open: MarkerId | null = null): void {
    this.#markers = markers;
    this.#open = open;
    this.#wake();
  }

  #wake(): void {
    this.#frame ||= requestAnimationFrame(() => this.#paint());
  }

  #paint(): void {
    this.#frame = 0;
    const canvas = this.#canvas;
    if (canvas.zooming) return;
    const view = canvas.viewport();
    this.scene.arrange(this.#markers.values(), this.#open, view);
    // Without a GPU, even an empty canvas costs its share of every frame.
    canvas.pane.hidden = this.scene.shown.length === 0;
    if (canvas.pane.hidden) return;
    canvas.align();
    const pen = canvas.blank(view);
    this.#sprites.prepare(view.ratio);
    if (pen) paintMarkers(pen, this.scene.shown, this.#sprites, view.ratio);
  }
}
