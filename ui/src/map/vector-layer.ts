// A vector map, painted by protomaps-leaflet from tiles that we fetch.
import L from "leaflet";
import {
  leafletLayer,
  type Feature,
  type LeafletLayerOptions,
  type View,
} from "protomaps-leaflet";
import { token } from "../theme/tokens";
import type { TileReader } from "./basemap";
import {
  labelRules,
  NAME_FIELDS,
  paintRules,
  STREET_NAMES,
} from "./basemap-style";
import { joined } from "./street-lines";

/** In pixels of the data tile. A label needs a straight run, and a kink this small does not show under it. */
const KINK_PX = 1.2;

function wholeStreets(pieces: Feature[]): Feature[] {
  const streets = new Map<unknown, Feature[]>();
  for (const piece of pieces) {
    const name = NAME_FIELDS.map((field) => piece.props[field]).find(Boolean);
    const key = `${piece.props.class} ${name}`;
    if (name) streets.set(key, [...(streets.get(key) ?? []), piece]);
  }
  return [...streets.values()].map((street) => {
    const whole = street.reduce((a, b) => ({
      ...a,
      geom: [...a.geom, ...b.geom],
      bbox: {
        minX: Math.min(a.bbox.minX, b.bbox.minX),
        minY: Math.min(a.bbox.minY, b.bbox.minY),
        maxX: Math.max(a.bbox.maxX, b.bbox.maxX),
        maxY: Math.max(a.bbox.maxY, b.bbox.maxY),
      },
    }));
    // Leaflet only reads x and y, and hands back the points it was given.
    const straighten = L.LineUtil.simplify as unknown as <Line>(
      line: Line,
      tolerance: number,
    ) => Line;
    return {
      ...whole,
      geom: joined(whole.geom).map((line) => straighten(line, KINK_PX)),
    };
  });
}

export function vectorLayer(
  read: TileReader,
  maxDataZoom: number,
  maxZoom: number,
): L.GridLayer {
  // Of a PMTiles archive the library calls this one method.
  const archive = {
    async getZxy(z: number, x: number, y: number) {
      const data = await read(z, x, y);
      return data ? { data } : undefined;
    },
  };
  const layer = leafletLayer({
    url: archive as LeafletLayerOptions["url"],
    maxDataZoom,
    maxZoom,
    paintRules: paintRules(),
    labelRules: labelRules(),
    backgroundColor: token("map-ground"),
    tileDelay: 1,
  });
  for (const { tileCache } of (layer.views as Map<string, View>).values()) {
    const { source } = tileCache;
    tileCache.source = {
      async get(tile, size) {
        const layers = await source.get(tile, size);
        return layers.set(
          STREET_NAMES,
          wholeStreets(layers.get(STREET_NAMES) ?? []),
        );
      },
    };
  }
  return layer as unknown as L.GridLayer;
}
