// The one canvas that carries every member. It paints only frames in which something changed.
import L from "leaflet";
import type { MemberId } from "../api/generated/api";
import { Beacons } from "./beacons";
import { Scene, type Caption, type Viewport } from "./scene";
import { SpriteCache } from "./sprite-cache";
import type { Unit } from "./units";

/** Above the zones, below the handles that reshape them. */
const PANE_LEVEL = "550";
const RELABEL_MS = 400;

export class SpriteLayer {
  readonly scene = new Scene();
  /** Resolves after the first frame in which no sprite was missing. */
  readonly painted: Promise<void>;
  readonly #map: L.Map;
  readonly #canvas: HTMLCanvasElement;
  readonly #beacons: Beacons;
  readonly #sprites = new SpriteCache(() => this.#repaint());
  #onPainted = () => {};
  #frame = 0;
  #dirty = true;
  #zooming = false;
  #labelledMs = -Infinity;

  constructor(map: L.Map) {
    this.#map = map;
    const pane = map.createPane("members");
    pane.style.zIndex = PANE_LEVEL;
    pane.style.pointerEvents = "none";
    this.#canvas = L.DomUtil.create("canvas", "leaflet-zoom-animated", pane);
    this.#beacons = new Beacons(pane);
    this.painted = new Promise((resolve) => (this.#onPainted = resolve));
    map.on("move resize viewreset", () => this.#rearrange());
    map.on("zoomanim", (event) => this.#stretch(event));
    map.on("zoomend", () => {
      this.#zooming = false;
      this.#rearrange();
    });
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

  /** While Leaflet animates a zoom, the last frame is stretched along with the tiles. */
  #stretch({ center, zoom }: L.ZoomAnimEvent): void {
    const map = this.#map;
    this.#zooming = true;
    const corner = map.layerPointToLatLng(
      L.DomUtil.getPosition(this.#canvas) ?? [0, 0],
    );
    const offset = map
      .project(corner, zoom)
      .subtract(map.project(center, zoom))
      .add(map.containerPointToLayerPoint(map.getSize().divideBy(2)));
    L.DomUtil.setTransform(this.#canvas, offset, map.getZoomScale(zoom));
  }

  #viewport(): Viewport {
    const map = this.#map;
    const corner = map.getPixelBounds().getTopLeft();
    const size = map.getSize();
    return {
      left: corner.x,
      top: corner.y,
      width: size.x,
      height: size.y,
      world: 256 * 2 ** map.getZoom(),
      ratio: window.devicePixelRatio,
    };
  }

  #step(): void {
    this.#frame = 0;
    if (this.#zooming) return;
    const nowMs = performance.now();
    const view = this.#viewport();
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

  #paint({ width, height, ratio }: Viewport): void {
    const canvas = this.#canvas;
    const across = Math.round(width * ratio);
    const down = Math.round(height * ratio);
    if (canvas.width !== across || canvas.height !== down) {
      canvas.width = across;
      canvas.height = down;
      canvas.style.width = `${width}px`;
      canvas.style.height = `${height}px`;
    }
    if (this.#dirty) {
      L.DomUtil.setPosition(
        canvas,
        this.#map.containerPointToLayerPoint([0, 0]),
      );
    }
    this.#dirty = false;
    this.#beacons.show(this.scene.beacons, L.DomUtil.getPosition(canvas));
    const pen = canvas.getContext("2d");
    if (!pen) return;
    pen.clearRect(0, 0, across, down);
    this.#sprites.prepare(ratio);
    this.scene.paint(pen, this.#sprites, ratio);
    if (this.#sprites.settled) this.#onPainted();
  }
}
