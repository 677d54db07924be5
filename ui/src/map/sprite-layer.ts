// The one canvas that carries every member. It paints only frames in which something changed.
import type L from "leaflet";
import type { MemberId } from "../api/generated/api";
import { Beacons } from "./beacons";
import { Scene, type Caption, type Viewport } from "./scene";
import { ScreenCanvas } from "./screen-canvas";
import { SpriteCache } from "./sprite-cache";
import type { Unit } from "./units";

/** Above the zones, below the handles that reshape them. */
const PANE_LEVEL = 550;
const RELABEL_MS = 400;

export class SpriteLayer {
  readonly scene = new Scene();
  /** Resolves after the first frame in which no sprite was missing. */
  readonly painted: Promise<void>;
  readonly #canvas: ScreenCanvas;
  readonly #beacons: Beacons;
  readonly #sprites = new SpriteCache(() => this.#repaint());
  #onPainted = () => {};
  #frame = 0;
  #dirty = true;
  #labelledMs = -Infinity;

  constructor(map: L.Map) {
    this.#canvas = new ScreenCanvas(map, "members", PANE_LEVEL);
    this.#beacons = new Beacons(this.#canvas.pane);
    this.painted = new Promise((resolve) => (this.#onPainted = resolve));
    map.on("move resize viewreset zoomend", () => this.#rearrange());
    map.on("unload", () => {
      cancelAnimationFrame(this.#frame);
      // A sprite that is still being made must not start another frame.
      this.#frame = -1;
      this.#sprites.clear();
    });
    this.#wake();
  }

  setUnits(units: Unit[]): void {
    if (this.scene.setUnits(units, performance.now())) this.#rearrange();
    else this.#wake();
  }

  move(id: MemberId, lat: number, lon: number): void {
    this.scene.move(id, lat, lon, performance.now());
    this.#wake();
  }

  setCaptions(captions: Caption[]): void {
    this.scene.setCaptions(captions);
    this.#rearrange();
  }

  #rearrange(): void {
    this.#labelledMs = -Infinity;
    this.#repaint();
  }

  #repaint(): void {
    this.#dirty = true;
    this.#wake();
  }

  #wake(): void {
    this.#frame ||= requestAnimationFrame(() => this.#step());
  }

  #step(): void {
    this.#frame = 0;
    if (this.#canvas.zooming) return;
    const nowMs = performance.now();
    const view = this.#canvas.viewport();
    const { shifted, gliding } = this.scene.advance(view, nowMs);
    if (shifted || this.#dirty) {
      if (!gliding || nowMs - this.#labelledMs > RELABEL_MS) {
        this.scene.placeLabels(view);
        this.#labelledMs = nowMs;
      }
      this.#paint(view);
    }
    if (gliding) this.#wake();
  }

  #paint(view: Viewport): void {
    if (this.#dirty) this.#canvas.align();
    this.#dirty = false;
    this.#beacons.show(this.scene.beacons, this.#canvas.position);
    const pen = this.#canvas.blank(view);
    if (!pen) return;
    this.#sprites.prepare(view.ratio);
    this.scene.paint(pen, this.#sprites, view.ratio);
    if (this.#sprites.settled) this.#onPainted();
  }
}
