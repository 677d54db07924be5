// Leaflet's canvas for zones and lines. On a bright ground it gives each line a dark edge, so that a pale colour still shows.
import L from "leaflet";
import { token } from "../theme/tokens";

const EDGE_PX = 0.9;

/** Leaflet has no public way into the painting of a path. */
interface Painting {
  _fillStroke(pen: CanvasRenderingContext2D, path: L.Path): void;
}

const plain = L.Canvas.prototype as unknown as Painting;

export class CasedCanvas extends L.Canvas implements Painting {
  #isCased = false;

  setCased(isCased: boolean): void {
    if (isCased === this.#isCased) return;
    this.#isCased = isCased;
    this.fire("update");
  }

  _fillStroke(pen: CanvasRenderingContext2D, path: L.Path): void {
    const { stroke, weight, opacity = 1, dashArray } = path.options;
    if (this.#isCased && stroke && weight) {
      pen.setLineDash(Array.isArray(dashArray) ? dashArray : []);
      pen.globalAlpha = 0.75 * opacity;
      pen.lineWidth = weight + 2 * EDGE_PX;
      pen.lineCap = pen.lineJoin = "round";
      pen.strokeStyle = token("map-halo");
      pen.stroke();
    }
    plain._fillStroke.call(this, pen, path);
  }
}
