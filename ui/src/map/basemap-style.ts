// Dark paint rules for the OpenMapTiles schema: quiet enough that members and zones stand out.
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
import { canvasFont, token } from "../theme/tokens";

export const STREET_NAMES = "transportation_name";
export const NAME_FIELDS = ["name:latin", "name"];
const MAIN_ROADS = ["motorway", "trunk", "primary", "secondary"];

function ofClass(...classes: string[]): Filter {
  return (_zoom, { props }) => classes.includes(String(props.class));
}

function area(dataLayer: string, color: string, filter?: Filter): PaintRule {
  const symbolizer = new PolygonSymbolizer({ fill: token(color) });
  return { dataLayer, symbolizer, filter };
}

/** Widths are in pixels at zooms 12 and 19. Tunnels are left out: nobody can be reached through one from above. */
function way(
  classes: string[],
  color: string,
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
      color: token(color),
      width: exp(1.5, [
        [12, thin],
        [19, wide],
      ]),
      lineCap: "round",
      lineJoin: "round",
    }),
  };
}

export function paintRules(): PaintRule[] {
  return [
    area("landuse", "map-built"),
    area("landcover", "map-green", ofClass("grass", "wood", "wetland")),
    area("landuse", "map-green", ofClass("cemetery", "pitch", "stadium")),
    area("water", "map-water"),
    {
      dataLayer: "waterway",
      symbolizer: new LineSymbolizer({ color: token("map-water"), width: 1.5 }),
    },
    {
      dataLayer: "boundary",
      maxzoom: 11,
      symbolizer: new LineSymbolizer({ color: token("map-road"), width: 0.8 }),
    },
    way(["path", "track"], "map-path", [0.3, 2.5], 16),
    way(["rail", "transit"], "map-rail", [0.6, 2], 12),
    area("building", "map-building"),
    // Outlines cost more to paint than all the rest, and further out they cannot be seen.
    {
      dataLayer: "building",
      minzoom: 17,
      symbolizer: new LineSymbolizer({
        color: token("map-building-edge"),
        width: 0.6,
      }),
    },
    way(["service"], "map-path", [0.4, 7], 15),
    way(["minor"], "map-street", [0.7, 15], 12),
    way(["tertiary"], "map-road", [0.9, 15]),
    way(MAIN_ROADS, "map-road", [1.3, 18]),
  ];
}

export function labelRules(): LabelRule[] {
  const lettering = {
    labelProps: NAME_FIELDS,
    fill: token("map-label"),
    stroke: token("map-halo"),
  };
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
  return [
    {
      dataLayer: "place",
      maxzoom: 15,
      symbolizer: new CenteredTextSymbolizer({
        ...lettering,
        font: canvasFont(550, 12),
        width: 1.5,
      }),
    },
    streetNames(14, [...MAIN_ROADS, "tertiary"]),
    streetNames(16, ["minor"]),
    streetNames(16, ["path"]),
    streetNames(18, ["service"]),
  ];
}
