// Drawing and reshaping with Leaflet-Geoman. It is large, so this module is loaded after the map is on screen.
import L from "leaflet";
import "@geoman-io/leaflet-geoman-free";
import "@geoman-io/leaflet-geoman-free/dist/leaflet-geoman.css";
import type { Figure } from "../api/generated/api";
import { token } from "../theme/tokens";
import type { Shape } from "../zones/shape";
import { figureFrom, pathOf, type FigurePath } from "./figure-path";
import { outlineOf, shapeFrom, zoneStyle, type Outline } from "./outline";

const GUIDE_LINE = { weight: 1.2, dashArray: [5, 5] };
const GEOMAN_SHAPES = {
  line: "Line",
  area: "Polygon",
  circle: "Circle",
} as const;

type Kind = keyof typeof GEOMAN_SHAPES;

/** Each method returns a way to stop, which leaves nothing on the map. */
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

  /** Lets the user draw the shape of a zone. */
  draw(kind: "polygon" | "circle", onDrawn: (shape: Shape) => void) {
    return this.#draw(kind === "polygon" ? "area" : kind, "accent", (layer) =>
      onDrawn(shapeFrom(layer as Outline)),
    );
  }

  drawFigure(kind: Kind, onDrawn: (figure: Figure) => void) {
    return this.#draw(kind, "marker", (layer) =>
      onDrawn(figureFrom(layer as FigurePath)),
    );
  }

  /** Shows the shape with handles. */
  reshape(shape: Shape, color: string, onChange: (shape: Shape) => void) {
    const outline = outlineOf(shape, this.#style(color));
    return this.#handle(outline, color, () => onChange(shapeFrom(outline)));
  }

  reshapeFigure(
    figure: Figure,
    color: string,
    onChange: (figure: Figure) => void,
  ) {
    const path = pathOf(figure, this.#map.getCenter().lng, this.#style(color));
    return this.#handle(path, color, () => onChange(figureFrom(path)));
  }

  #style(color: string): L.PathOptions {
    return { ...zoneStyle(color, true), renderer: this.#renderer };
  }

  #draw(
    kind: Kind,
    colorToken: string,
    onDrawn: (layer: L.Layer) => void,
  ): () => void {
    const map = this.#map;
    const style = this.#style(token(colorToken));
    const finish: L.PM.CreateEventHandler = ({ layer }) => {
      layer.remove();
      onDrawn(layer);
    };
    map.on("pm:create", finish);
    map.pm.enableDraw(GEOMAN_SHAPES[kind], {
      pathOptions: style,
      templineStyle: style,
      hintlineStyle: { ...style, ...GUIDE_LINE },
      finishOn: kind === "circle" ? null : "dblclick",
    });
    return () => {
      map.off("pm:create", finish);
      map.pm.disableDraw();
    };
  }

  #handle(path: FigurePath, color: string, onEdit: () => void): () => void {
    path.addTo(this.#map);
    this.#map.getContainer().style.setProperty("--handle", color);
    const editing = {
      snappable: false,
      removeLayerBelowMinVertexCount: false,
      // A circle's radius line obeys this, though Geoman's types leave it out.
      hintlineStyle: { ...this.#style(color), ...GUIDE_LINE },
    };
    path.pm.enable(editing);
    path.on("pm:edit", onEdit);
    return () => {
      path.off("pm:edit");
      this.#map.getContainer().style.removeProperty("--handle");
      path.pm.disable();
      path.remove();
    };
  }
}
