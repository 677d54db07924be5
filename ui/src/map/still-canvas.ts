// A canvas for what lies still. It is painted when that or the view has changed; during a drag the last frame slides along, as the zones do.
import type L from "leaflet";
import type { Viewport } from "./scene";
import { ScreenCanvas } from "./screen-canvas";
import { SpriteCache, type Drawing } from "./sprite-cache";

export type Pen = CanvasRenderingContext2D;
/** Puts a drawing with its top left corner at a point. */
export type Stamp = (drawing: Drawing, left: number, top: number) => void;
/** Paints in CSS pixels. */
export type Painter = (pen: Pen, stamp: Stamp) => void;
/** Null when there is nothing in view. */
type Arranger = (view: Viewport) => Painter | null;

export class StillCanvas {
  readonly #canvas: ScreenCanvas;
  readonly #sprites = new SpriteCache(() => this.wake());
  readonly #arrange: Arranger;
  #frame = 0;

  constructor(map: L.Map, name: string, level: number, arrange: Arranger) {
    this.#canvas = new ScreenCanvas(map, name, level);
    this.#canvas.pane.hidden = true;
    this.#arrange = arrange;
    map.on("moveend resize viewreset zoomend", () => this.wake());
    map.on("unload", () => {
      cancelAnimationFrame(this.#frame);
      // A sprite that is still being made must not start another frame.
      this.#frame = -1;
      this.#sprites.clear();
    });
  }

  wake(): void {
    this.#frame ||= requestAnimationFrame(() => this.#paint());
  }

  #paint(): void {
    this.#frame = 0;
    const canvas = this.#canvas;
    if (canvas.zooming) return;
    const view = canvas.viewport();
    const paint = this.#arrange(view);
    // Without a GPU, even an empty canvas costs its share of every frame.
    canvas.pane.hidden = !paint;
    if (!paint) return;
    canvas.align();
    const pen = canvas.blank(view);
    if (!pen) return;
    const { ratio } = view;
    const snapped = (px: number) => Math.round(px * ratio) / ratio;
    this.#sprites.prepare(ratio);
    pen.save();
    pen.scale(ratio, ratio);
    paint(pen, (drawing, left, top) => {
      const bitmap = this.#sprites.get(drawing);
      if (!bitmap) return;
      const [width, height] = [bitmap.width / ratio, bitmap.height / ratio];
      pen.drawImage(bitmap, snapped(left), snapped(top), width, height);
    });
    pen.restore();
  }
}
