// An overlay's features, as the hub gives them and as the map needs them.
import type { FeatureCollection } from "geojson";
import type { Overlay, OverlayId } from "../api/generated/api";
import type { Feature } from "../map/detail/features";
import { Sketch, type PlainGeometry } from "../map/detail/sketch";
import { legible } from "../markers/appearance";
import { isSymbol } from "../markers/symbols";
import { token } from "../theme/tokens";
import type { Bounds } from "../zones/shape";

export type Collection = FeatureCollection<
  PlainGeometry,
  Record<string, unknown>
>;

export interface OverlayFeature extends Feature {
  overlay: OverlayId;
  /** The file's own, if it has one. */
  color: string | null;
  properties: Record<string, unknown>;
}

const BATCH = 5000;
/** These say how a feature is drawn, and are not among its attributes. */
const STYLING = ["name", "stroke", "marker-symbol"];

function featureOf(
  overlay: OverlayId,
  { geometry, properties }: Collection["features"][number],
): OverlayFeature {
  const { name, stroke, "marker-symbol": symbol } = properties;
  return {
    overlay,
    name: typeof name === "string" ? name : "",
    sketch: new Sketch(geometry),
    color: typeof stroke === "string" ? legible(stroke) : null,
    symbol: isSymbol(symbol) ? symbol : undefined,
    properties,
  };
}

/** In batches, so that the talk key and the alarms are never kept waiting for a large file. */
export async function featuresOf(
  overlay: OverlayId,
  { features }: Collection,
): Promise<OverlayFeature[]> {
  const made: OverlayFeature[] = [];
  for (const feature of features)
    if (made.push(featureOf(overlay, feature)) % BATCH === 0)
      await new Promise((resume) => setTimeout(resume));
  return made;
}

export function attributesOf({
  properties,
}: OverlayFeature): [string, string][] {
  return Object.entries(properties).flatMap(
    ([key, value]): [string, string][] => {
      if (STYLING.includes(key)) return [];
      if (typeof value === "string") return value ? [[key, value]] : [];
      if (key !== "times" || !Array.isArray(value)) return [];
      const times = value.flat().filter((time) => typeof time === "string");
      const [first, last] = [times.at(0), times.at(-1)];
      return first && last
        ? [
            ["From", first],
            ["Until", last],
          ]
        : [];
    },
  );
}

export function colorOf(
  { color }: Overlay,
  feature?: OverlayFeature | null,
): string {
  return color ? legible(color) : (feature?.color ?? token("zone-teal"));
}

export function boundsOfOverlay({
  bounds: [west, south, east, north],
}: Overlay): Bounds {
  return { west, south, east, north };
}
