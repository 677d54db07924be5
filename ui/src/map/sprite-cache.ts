// Paints each picture once and keeps it as an ImageBitmap: WebKitGTK copies those quickly, and canvases very slowly.

export interface Drawing {
  /** Equal keys mean equal pictures. */
  key: string;
  width: number;
  height: number;
  paint(context: CanvasRenderingContext2D): void;
}

/** Several screens' worth. Past it the cache starts again, as labels that carry an age never repeat. */
const CAPACITY = 3000;

export class SpriteCache {
  #bitmaps = new Map<string, ImageBitmap | null>();
  #waiting = 0;
  #ratio = 1;
  readonly #onReady: () => void;

  constructor(onReady: () => void) {
    this.#onReady = onReady;
  }

  /** True when every sprite that was asked for can be drawn. */
  get settled(): boolean {
    return this.#waiting === 0;
  }

  /** Call between frames. The ratio changes when the window moves to another screen. */
  prepare(pixelRatio: number): void {
    if (pixelRatio === this.#ratio && this.#bitmaps.size < CAPACITY) return;
    this.#ratio = pixelRatio;
    this.clear();
  }

  /** The sprite, or null while it is being made. */
  get(drawing: Drawing): ImageBitmap | null {
    const known = this.#bitmaps.get(drawing.key);
    if (known !== undefined) return known;
    this.#bitmaps.set(drawing.key, null);
    void this.#make(drawing, this.#bitmaps);
    return null;
  }

  clear(): void {
    for (const bitmap of this.#bitmaps.values()) bitmap?.close();
    this.#bitmaps = new Map();
  }

  async #make(drawing: Drawing, into: Map<string, ImageBitmap | null>) {
    const canvas = document.createElement("canvas");
    canvas.width = Math.ceil(drawing.width * this.#ratio);
    canvas.height = Math.ceil(drawing.height * this.#ratio);
    const context = canvas.getContext("2d");
    if (!context) return;
    context.scale(this.#ratio, this.#ratio);
    drawing.paint(context);
    this.#waiting++;
    try {
      into.set(drawing.key, await createImageBitmap(canvas));
    } finally {
      this.#waiting--;
      this.#onReady();
    }
  }
}
