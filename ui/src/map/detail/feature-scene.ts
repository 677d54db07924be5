// What there is to paint of a file's features in one view. However many there are, it is no more than the screen can show.
import type { Point } from "../mercator";
import type { Viewport } from "../scene";
import { overlap, type Extent, type Run } from "./contour";
import { turnsTowards, type Feature } from "./features";

export interface Look {
  color: string;
  manner: "plain" | "filled" | "faint" | "picked";
}

/** Features, and how each looks. */
export interface Sheet<Item extends Feature = Feature> {
  features: Item[];
  lookOf(feature: Item): Look;
}

/** A point, or a shape that is too small to have one. */
export interface Dot extends Point {
  feature: Feature;
  look: Look;
}

export interface Trace {
  /** In pixels on the screen. */
  runs: Run[];
  closed: boolean;
  look: Look;
}

export interface FeatureScene {
  dots: Dot[];
  traces: Trace[];
}

const EDGE_PX = 16;
/** Dots that are nearer than this look like one, so one is painted. */
export const HEAP_PX = 6;
const SPECK_PX = 4;
const MOST_TRACES = 4000;

/** The first dot in each cell of a grid that is fixed to the ground, so that a pan does not shuffle them. */
function heapsIn({ left, top, width, height }: Viewport) {
  const columns = Math.ceil((width + 2 * EDGE_PX) / HEAP_PX) + 1;
  const rows = Math.ceil((height + 2 * EDGE_PX) / HEAP_PX) + 1;
  const taken = new Uint8Array(columns * rows);
  const cell = (px: number, origin: number) =>
    Math.floor((px + origin) / HEAP_PX) -
    Math.floor((origin - EDGE_PX) / HEAP_PX);
  return (x: number, y: number): boolean => {
    const index = cell(y, top) * columns + cell(x, left);
    const free = taken[index] === 0;
    taken[index] = 1;
    return free;
  };
}

/** Where things coincide, the earlier sheet wins. */
export function arrange(sheets: Sheet[], view: Viewport): FeatureScene {
  const { world, left, top, width, height } = view;
  const middle = (left + width / 2) / world;
  const seenAfter = (turns: number): Extent => ({
    left: (left - EDGE_PX) / world - turns,
    top: (top - EDGE_PX) / world,
    right: (left + width + EDGE_PX) / world - turns,
    bottom: (top + height + EDGE_PX) / world,
  });
  const home = seenAfter(0);
  const isFirstAt = heapsIn(view);
  const dots: Dot[] = [];
  const shapes: {
    feature: Feature;
    sheet: Sheet;
    turns: number;
    px: number;
  }[] = [];
  const dot = (
    extent: Extent,
    turns: number,
    feature: Feature,
    sheet: Sheet,
  ) => {
    const x = ((extent.left + extent.right) / 2 + turns) * world - left;
    const y = ((extent.top + extent.bottom) / 2) * world - top;
    if (isFirstAt(x, y))
      dots.push({ x, y, feature, look: sheet.lookOf(feature) });
  };

  for (const sheet of sheets)
    for (const feature of sheet.features) {
      const { kind, extent, contours } = feature.sketch;
      const turns = turnsTowards(extent, middle);
      const seen = turns === 0 ? home : seenAfter(turns);
      if (!overlap(extent, seen)) continue;
      const px =
        Math.max(extent.right - extent.left, extent.bottom - extent.top) *
        world;
      if (px < SPECK_PX) dot(extent, turns, feature, sheet);
      else if (kind !== "point") shapes.push({ feature, sheet, turns, px });
      else
        for (const point of contours)
          if (overlap(point.extent, seen))
            dot(point.extent, turns, feature, sheet);
    }

  if (shapes.length > MOST_TRACES) shapes.sort((a, b) => b.px - a.px);
  for (const { feature, sheet, turns } of shapes.splice(MOST_TRACES))
    dot(feature.sketch.extent, turns, feature, sheet);
  const traces = shapes.map(({ feature, sheet, turns }) => ({
    runs: feature.sketch
      .seenIn(seenAfter(turns), 1 / world)
      .map((run) =>
        run.map((value, at) =>
          at % 2 === 0 ? (value + turns) * world - left : value * world - top,
        ),
      ),
    closed: feature.sketch.kind === "area",
    look: sheet.lookOf(feature),
  }));
  return { dots, traces };
}
