// Drawing and reshaping with Leaflet-Geoman. It is large, so this module is loaded after the map is on screen.
import L from "leaflet";
import "@geoman-io/leaflet-geoman-free";
import "@geoman-io/leaflet-geoman-free/dist/leaflet-geoman.css";
import { token } from "../theme/tokens";
import type { Shape } from "../zones/shape";
import { outlineOf, shapeFrom, zoneStyle, type Outline } from "./outline";

const GUIDE_LINE = { weight: 1.2, dashArray: [5, 5] };

export class Drawing {
  readonly #map: L.Map;
  /** Geoman repaints at every pointer move, which must not repaint all the other zones. */
  readonly #renderer = L.svg();

  constructor(map: L.Map) {
    this.#map = map;
    L.PM.reInitLayer(map as unknown as L.Layer);
    map.pm.setGlobalOptions({
      snappable: false,
      tooltips: false,
      finishOnEnter: true,
    });
  }

  /** Lets the user draw one shape. Returns a way to give up. */
  draw(
    kind: "polygon" | "circle",
    onDrawn: (shape: Shape) => void,
  ): () => void {
    const map = this.#map;
    const style = {
      ...zoneStyle(token("accent"), true),
      renderer: this.#renderer,
    };
    const finish: L.PM.CreateEventHandler = ({ layer }) => {
      layer.remove();
      onDrawn(shapeFrom(layer as Outline));
    };
    map.on("pm:create", finish);
    map.pm.enableDraw(kind === "polygon" ? "Polygon" : "Circle", {
      pathOptions: style,
      templineStyle: style,
      hintlineStyle: { ...style, ...GUIDE_LINE },
      finishOn: kind === "polygon" ? "dblclick" : null,
    });
    return () => {
      map.off("pm:create", finish);
      map.pm.disableDraw();
    };
  }

  /** Shows the shape with handles. Returns a way to take it away. */
  reshape(
    shape: Shape,
    color: string,
    onChange: (shape: Shape) => void,
  ): () => void {
    const style = { ...zoneStyle(color, true), renderer: this.#renderer };
    const outline = outlineOf(shape, style).addTo(this.#map);
    this.#map.getContainer().style.setProperty("--handle", color);
    const editing = {
      snappable: false,
      removeLayerBelowMinVertexCount: false,
      // A circle's radius line obeys this, though Geoman's types leave it out.
      hintlineStyle: { ...style, ...GUIDE_LINE },
    };
    outline.pm.enable(editing);
    outline.on("pm:edit", () => onChange(shapeFrom(outline)));
    return () => {
      outline.off("pm:edit");
      this.#map.getContainer().style.removeProperty("--handle");
      outline.pm.disable();
      outline.remove();
    };
  }
}
