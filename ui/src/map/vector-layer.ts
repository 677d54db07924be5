// A vector map, painted by protomaps-leaflet from tiles that we fetch.
import Point from "@mapbox/point-geometry";
import L from "leaflet";
import {
  GeomType,
  leafletLayer,
  type Feature,
  type LeafletLayerOptions,
  type View,
} from "protomaps-leaflet";
import type { MapEntry } from "../api/generated/api";
import type { Palette } from "../maps/look.svelte";
import type { TileAddress, TileLayer, TileReader } from "./basemap";
import {
  GROUND,
  labelRules,
  NAME_FIELDS,
  paintRules,
  STREET_NAMES,
} from "./basemap-style";
import { project } from "./mercator";
import { fromProtomaps } from "./protomaps-schema";
import { joined } from "./street-lines";

/** In pixels of a data tile of zoom 14. A label needs a straight run, and a kink this small does not show under it. */
const KINK_PX = 1.2;

function wholeStreets(pieces: Feature[], zoom: number): Feature[] {
  const kinkPx = KINK_PX * 2 ** Math.max(0, zoom - 14);
  const streets = new Map<unknown, Feature[]>();
  for (const piece of pieces) {
    const name = NAME_FIELDS.map((field) => piece.props[field]).find(Boolean);
    const key = `${piece.props.class} ${name}`;
    // A tunnel is not drawn, and its name would lie over whatever is.
    if (name && piece.props.brunnel !== "tunnel")
      streets.set(key, [...(streets.get(key) ?? []), piece]);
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
      geom: joined(whole.geom).map((line) => straighten(line, kinkPx)),
    };
  });
}

/** The part of a tile that the map speaks for. Around it, the world's outlines show. */
function groundOf(entry: MapEntry, tile: TileAddress, size: number): Feature[] {
  const [west, south, east, north] = entry.bounds;
  const corner = (lat: number, lon: number, whole: number) => {
    const { x, y } = project(lat, lon);
    const within = (at: number, origin: number) =>
      size * Math.min(1, Math.max(0, at * 2 ** tile.z - origin));
    // Protomaps' tiles are whole also where they reach past the bounds.
    return entry.schema === "protomaps"
      ? new Point(whole, whole)
      : new Point(within(x, tile.x), within(y, tile.y));
  };
  const [min, max] = [corner(north, west, 0), corner(south, east, size)];
  return [
    {
      geomType: GeomType.Polygon,
      geom: [[min, new Point(max.x, min.y), max, new Point(min.x, max.y)]],
      bbox: { minX: min.x, minY: min.y, maxX: max.x, maxY: max.y },
      numVertices: 4,
      props: {},
    },
  ];
}

export function vectorLayer(
  entry: MapEntry,
  read: TileReader,
  palette: Palette,
  options: L.GridLayerOptions,
): TileLayer {
  // Of a PMTiles archive the library calls this one method.
  const archive = {
    async getZxy(z: number, x: number, y: number, signal?: AbortSignal) {
      const data = await read({ z, x, y }, signal);
      return data ? { data } : undefined;
    },
  };
  const layer = leafletLayer({
    ...options,
    url: archive as LeafletLayerOptions["url"],
    maxDataZoom: entry.max_zoom,
    paintRules: paintRules(palette),
    labelRules: labelRules(palette),
    tileDelay: 1,
  });
  for (const { tileCache } of (layer.views as Map<string, View>).values()) {
    const { source } = tileCache;
    tileCache.source = {
      async get(tile, size) {
        const stored = await source.get(tile, size);
        if (stored.size === 0) return stored;
        const layers =
          entry.schema === "protomaps" ? fromProtomaps(stored) : stored;
        return layers
          .set(GROUND, groundOf(entry, tile, size))
          .set(
            STREET_NAMES,
            wholeStreets(layers.get(STREET_NAMES) ?? [], tile.z),
          );
      },
    };
  }
  return layer as unknown as TileLayer;
}
