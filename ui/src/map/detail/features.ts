// The features of a file, on an overlay or in a preview: which of them a click means.
import type { MarkerSymbol, Place } from "../../api/generated/api";
import type { Bounds } from "../../zones/shape";
import { project, unproject, type Point } from "../mercator";
import { extentAround, type Extent } from "./contour";
import type { Sketch } from "./sketch";

export interface Feature {
  name: string;
  sketch: Sketch;
  symbol?: MarkerSymbol;
}

const REACH_PX = 8;

/** The whole turns of the world that bring the extent closest to `x`. */
export function turnsTowards({ left, right }: Extent, x: number): number {
  return Math.round(x - (left + right) / 2);
}

function least<Item>(items: Iterable<Item>, cost: (item: Item) => number) {
  let [best, lowest]: [Item | null, number] = [null, Infinity];
  for (const item of items) {
    const value = cost(item);
    if (value < lowest) [best, lowest] = [item, value];
  }
  return best;
}

function onCopyOf({ extent }: Sketch, { x, y }: Point): Point {
  return { x: x - turnsTowards(extent, x), y };
}

/** The nearest point, line or outline within reach of a click. */
export function featureAt<Item extends Feature>(
  features: Item[],
  { lat, lon }: Place,
  zoom: number,
): Item | null {
  const at = project(lat, lon);
  const reach = REACH_PX / (256 * 2 ** zoom);
  return least(features, ({ sketch }) => {
    const distance = sketch.distanceFrom(onCopyOf(sketch, at), reach);
    // A waypoint lies on its track, and could never be nearer than it.
    return sketch.kind === "point" ? distance : distance + reach;
  });
}

/** The smallest area round a click, as a larger one can be clicked somewhere else. */
export function featureAround<Item extends Feature>(
  features: Item[],
  { lat, lon }: Place,
): Item | null {
  const at = project(lat, lon);
  return least(features, ({ sketch }) => {
    if (!sketch.contains(onCopyOf(sketch, at))) return Infinity;
    const { left, top, right, bottom } = sketch.extent;
    return (right - left) * (bottom - top);
  });
}

export function boundsOfFeatures(features: Feature[]): Bounds | null {
  const [first] = features;
  if (!first) return null;
  const { left, top, right, bottom } = extentAround(
    features.map(({ sketch: { extent } }) => {
      const turns = turnsTowards(extent, first.sketch.extent.left);
      return {
        ...extent,
        left: extent.left + turns,
        right: extent.right + turns,
      };
    }),
  );
  const { lat: north, lon: west } = unproject(left, top);
  const { lat: south, lon: east } = unproject(right, bottom);
  return { west, south, east, north };
}
