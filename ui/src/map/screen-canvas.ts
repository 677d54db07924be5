// A canvas the size of the map, in a pane of its own, that keeps its place through pans and zooms.
import L from "leaflet";
import type { Viewport } from "./scene";

export class ScreenCanvas {
  readonly pane: HTMLElement;
  /** Nothing is to be painted meanwhile. */
  zooming = false;
  readonly #map: L.Map;
  readonly #canvas: HTMLCanvasElement;

  constructor(map: L.Map, name: string, level: number) {
    this.#map = map;
    this.pane = map.createPane(name);
    this.pane.style.zIndex = String(level);
    this.pane.style.pointerEvents = "none";
    this.#canvas = L.DomUtil.create(
      "canvas",
      "leaflet-zoom-animated",
      this.pane,
    );
    map.on("zoomanim", (event) => this.#stretch(event));
    map.on("zoomend", () => (this.zooming = false));
  }

  get position(): L.Point {
    return L.DomUtil.getPosition(this.#canvas);
  }

  viewport(): Viewport {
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

  /** Lays it over what is in view now. */
  align(): void {
    L.DomUtil.setPosition(
      this.#canvas,
      this.#map.containerPointToLayerPoint([0, 0]),
    );
  }

  /** Empties it, at the size of the view. */
  blank({ width, height, ratio }: Viewport): CanvasRenderingContext2D | null {
    const canvas = this.#canvas;
    const across = Math.round(width * ratio);
    const down = Math.round(height * ratio);
    if (canvas.width !== across || canvas.height !== down) {
      canvas.width = across;
      canvas.height = down;
      canvas.style.width = `${width}px`;
      canvas.style.height = `${height}px`;
    }
    const pen = canvas.getContext("2d");
    pen?.clearRect(0, 0, across, down);
    return pen;
  }

  /** While Leaflet animates a zoom, the last frame is stretched along with the tiles. */
  #stretch({ center, zoom }: L.ZoomAnimEvent): void {
    const map = this.#map;
    this.zooming = true;
    const corner = map.layerPointToLatLng(
      L.DomUtil.getPosition(this.#canvas) ?? [0, 0],
    );
    const offset = map
      .project(corner, zoom)
      .subtract(map.project(center, zoom))
      .add(map.containerPointToLayerPoint(map.getSize().divideBy(2)));
    L.DomUtil.setTransform(this.#canvas, offset, map.getZoomScale(zoom));
  }
}
