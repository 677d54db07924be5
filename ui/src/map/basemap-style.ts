// Paint rules in the terms of the OpenMapTiles schema: quiet enough that members and zones stand out.
import {
  CenteredTextSymbolizer,
  exp,
  GeomType,
  LineLabelPlacement,
  LineLabelSymbolizer,
  LineSymbolizer,
  PolygonSymbolizer,
  type Filter,
  type LabelRule,
  type PaintRule,
} from "protomaps-leaflet";
import type { Palette } from "../maps/look.svelte";
import { canvasFont } from "../theme/tokens";

/** Not of the schema: the part of each tile that the map covers. */
export const GROUND = "ground";
export const STREET_NAMES = "transportation_name";
export const NAME_FIELDS = ["name:latin", "name"];
const MAIN_ROADS = ["motorway", "trunk", "primary", "secondary"];
/** Where help comes from, and where many people are. */
const LANDMARKS = [
  "hospital",
  "fire_station",
  "police",
  "school",
  "fuel",
  "stadium",
];

function ofClass(...classes: string[]): Filter {
  return (_zoom, { props }) => classes.includes(String(props.class));
}

export function paintRules(palette: Palette): PaintRule[] {
  const area = (
    dataLayer: string,
    part: string,
    filter?: Filter,
  ): PaintRule => ({
    dataLayer,
    filter,
    symbolizer: new PolygonSymbolizer({ fill: palette(part) }),
  });
  const line = (dataLayer: string, part: string, width: number): PaintRule => ({
    dataLayer,
    symbolizer: new LineSymbolizer({ color: palette(part), width }),
  });

  /** Widths are in pixels at zooms 12 and 19. Tunnels are left out: nobody can be reached through one from above. */
  function way(
    classes: string[],
    part: string,
    [thin, wide]: [number, number],
    minzoom = 0,
  ): PaintRule {
    const wanted = ofClass(...classes);
    return {
      dataLayer: "transportation",
      minzoom,
      filter: (zoom, feature) =>
        feature.geomType === GeomType.Line &&
        feature.props.brunnel !== "tunnel" &&
        wanted(zoom, feature),
      symbolizer: new LineSymbolizer({
        color: palette(part),
        width: exp(1.5, [
          [12, thin],
          [19, wide],
        ]),
        lineCap: "round",
        lineJoin: "round",
      }),
    };
  }

  return [
    area(GROUND, "ground"),
    area("landuse", "built"),
    area("landcover", "green", ofClass("grass", "wood", "wetland")),
    area("landuse", "green", ofClass("cemetery", "pitch", "stadium")),
    area("water", "water"),
    line("waterway", "water", 1.5),
    { ...line("boundary", "border", 0.8), maxzoom: 11 },
    way(["path", "track"], "path", [0.3, 2.5], 16),
    way(["rail", "transit"], "rail", [0.6, 2], 12),
    area("building", "building"),
    // Outlines cost more to paint than all the rest, and further out they cannot be seen.
    { ...line("building", "building-edge", 0.6), minzoom: 17 },
    way(["service"], "path", [0.4, 7], 15),
    way(["minor"], "street", [0.7, 15], 12),
    way(["tertiary"], "road", [0.9, 15]),
    way(MAIN_ROADS, "road", [1.3, 18]),
  ];
}

export function labelRules(palette: Palette): LabelRule[] {
  const lettering = {
    labelProps: NAME_FIELDS,
    fill: palette("label"),
    stroke: palette("halo"),
  };
  const centred = (font: string, labelProps = NAME_FIELDS) =>
    new CenteredTextSymbolizer({ ...lettering, labelProps, font, width: 1.5 });
  const streetNames = (minzoom: number, classes: string[]): LabelRule => ({
    dataLayer: STREET_NAMES,
    minzoom,
    filter: ofClass(...classes),
    symbolizer: new LineLabelSymbolizer({
      ...lettering,
      font: canvasFont(450, 11),
      width: 2.5,
      position: LineLabelPlacement.Center,
      repeatDistance: 380,
    }),
  });
  const isTown = ofClass("city", "town");
  // Where labels would collide, the earlier is kept.
  return [
    {
      dataLayer: "place",
      maxzoom: 15,
      filter: isTown,
      symbolizer: centred(canvasFont(650, 13)),
    },
    {
      dataLayer: "place",
      maxzoom: 15,
      filter: (zoom, place) => !isTown(zoom, place),
      symbolizer: centred(canvasFont(550, 12)),
    },
    streetNames(14, [...MAIN_ROADS, "tertiary"]),
    streetNames(16, ["minor"]),
    streetNames(16, ["path"]),
    streetNames(18, ["service"]),
    {
      dataLayer: "poi",
      minzoom: 17,
      filter: ofClass(...LANDMARKS),
      symbolizer: centred(`italic ${canvasFont(450, 11)}`),
    },
    {
      dataLayer: "housenumber",
      minzoom: 18,
      symbolizer: centred(canvasFont(450, 10), ["housenumber"]),
    },
  ];
}
