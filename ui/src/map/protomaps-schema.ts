// Puts a Protomaps tile, of version 3 or 4, in the terms of OpenMapTiles, so that one style paints both.
import { GeomType, type Feature } from "protomaps-leaflet";

export type Layers = Map<string, Feature[]>;

interface Sort {
  kind: string;
  detail: string;
  feature: Feature;
}

/** The layer and class that a feature has in OpenMapTiles. */
type Home = [layer: string, className: string];

const GREEN = new Set(
  `allotments cemetery forest garden golf_course grass grassland meadow park pitch
   playground recreation_ground scrub village_green wetland wood zoo`.split(
    /\s+/,
  ),
);
const BUILT = new Set(
  `aerodrome college commercial hospital industrial military pedestrian railway
   residential school university urban_area`.split(/\s+/),
);

function roadClass({ kind, detail }: Sort): string {
  switch (kind) {
    case "highway":
      return "motorway";
    case "major_road":
    case "medium_road":
      return detail.replace("_link", "") || "primary";
    case "minor_road":
      return detail === "service" ? "service" : "minor";
    case "other":
      return detail === "living_street" ? "minor" : "service";
    default:
      return kind;
  }
}

function land({ kind }: Sort): Home[] {
  if (GREEN.has(kind)) return [["landcover", "grass"]];
  return BUILT.has(kind) ? [["landuse", kind]] : [];
}

function water({ kind, feature }: Sort): Home[] {
  if (feature.geomType === GeomType.Polygon) return [["water", kind]];
  return feature.geomType === GeomType.Line ? [["waterway", kind]] : [];
}

const HOMES = new Map<string, (sort: Sort) => Home[]>(
  Object.entries({
    landcover: land,
    landuse: land,
    natural: land,
    water,
    physical_line: water,
    boundaries: ({ kind }) => [["boundary", kind]],
    buildings: ({ kind, feature }) => [
      [
        feature.geomType === GeomType.Polygon ? "building" : "housenumber",
        kind,
      ],
    ],
    roads: (sort) => [
      ["transportation", roadClass(sort)],
      ["transportation_name", roadClass(sort)],
    ],
    transit: ({ kind }) => [["transportation", kind]],
    places: ({ kind, detail }) => [["place", detail || kind]],
    pois: ({ kind }) => [["poi", kind]],
  } satisfies Record<string, (sort: Sort) => Home[]>),
);

export function fromProtomaps(layers: Layers): Layers {
  const translated: Layers = new Map();
  for (const [name, features] of layers) {
    const homesOf = HOMES.get(name);
    if (!homesOf) continue;
    for (const feature of features) {
      const { props } = feature;
      const field = (key: string) => props[key] ?? props[`pmap:${key}`];
      const [kind, detail] = [
        `${field("kind") ?? ""}`,
        `${field("kind_detail") ?? ""}`,
      ];
      const isTunnel = props.is_tunnel === true || Number(field("level")) < 0;
      for (const [layer, className] of homesOf({ kind, detail, feature })) {
        const home = translated.get(layer) ?? [];
        translated.set(layer, home);
        home.push({
          ...feature,
          props: {
            name: props.name ?? null,
            class: className,
            brunnel: isTunnel ? "tunnel" : null,
            housenumber: props.addr_housenumber ?? props.house_number ?? null,
          },
        });
      }
    }
  }
  return translated;
}
