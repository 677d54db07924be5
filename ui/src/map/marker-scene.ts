// Where each marker in view lies on the screen, which names fit, and what a click there means.
import L from "leaflet";
import type { Marker, MarkerId } from "../api/generated/api";
import { colorOf } from "../markers/appearance";
import { placesOf } from "../markers/figure";
import { ringContains } from "../zones/shape";
import { markerLabel } from "./label-drawing";
import { nearestCopy, project, type Point } from "./mercator";
import { Occupancy, type Box } from "./occupancy";
import type { Viewport } from "./scene";
import type { Drawing } from "./sprite-cache";

/** A marker on the unit square. A ring ends where it began. */
interface Plan {
  path: Point[];
  /** Where its diamond goes. */
  anchor: Point;
  extent: L.Bounds;
  color: string;
  label?: Drawing;
}

export interface Shown extends Point {
  marker: Marker;
  color: string;
  open: boolean;
  /** The stretches of its outline that are in view. */
  runs: L.Point[][];
  /** All of its outline, if that encloses something. */
  ring: L.Point[];
  name: { label: Drawing; box: Box } | null;
}

const EDGE_PX = 12;
const DIAMOND_REACH_PX = 11;
const LINE_REACH_PX = 6;
const NAME_GAP_PX = 8;
/** Diamonds that are nearer than this look like one, so one is painted. */
const HEAP_PX = 6;
const MOST_NAMES = 100;
/** Measuring text is slow, and in a crowd most names would not fit anyway. */
const MOST_NAMES_TRIED = 400;

const plans = new WeakMap<Marker, Plan>();

function planOf(marker: Marker): Plan {
  const known = plans.get(marker);
  if (known) return known;
  const { figure } = marker;
  const path = placesOf(figure).map(({ lat, lon }) => project(lat, lon));
  const northernmost = path.reduce((a, b) => (b.y < a.y ? b : a));
  const middle = path[Math.floor((path.length - 1) / 2)] ?? northernmost;
  const plan = {
    path,
    anchor: "line" in figure ? middle : northernmost,
    extent: L.bounds(path.map(({ x, y }) => L.point(x, y))),
    color: colorOf(marker),
  };
  plans.set(marker, plan);
  return plan;
}

/** A canvas works out every dot of a line, also for the miles of it that are off the screen. */
function runsWithin(path: L.Point[], screen: L.Bounds): L.Point[][] {
  const runs: L.Point[][] = [];
  path.forEach((end, index) => {
    const start = path[index - 1];
    const part = start && L.LineUtil.clipSegment(start, end, screen, false);
    if (!part) return;
    const run = runs.at(-1);
    if (run?.at(-1) === part[0]) run.push(part[1]);
    else runs.push(part);
  });
  return runs;
}

function isNear(run: L.Point[], at: L.Point): boolean {
  return run.some(
    (end, index) =>
      L.LineUtil.pointToSegmentDistance(at, run[index - 1] ?? end, end) <=
      LINE_REACH_PX,
  );
}

/** How much further than a plain diamond its own reaches. */
function growthOf({ marker }: Shown): number {
  return marker.symbol ? 8 : 0;
}

function holds({ left, top, width, height }: Box, { x, y }: Point): boolean {
  return left <= x && x <= left + width && top <= y && y <= top + height;
}

export class MarkerScene {
  /** Top to bottom: the open one, and then the newest. */
  shown: Shown[] = [];

  arrange(
    markers: Iterable<Marker>,
    open: MarkerId | null,
    view: Viewport,
  ): void {
    const { world, left, top, width, height } = view;
    const screen = L.bounds(
      [-EDGE_PX, -EDGE_PX],
      [width + EDGE_PX, height + EDGE_PX],
    );
    const middle = (left + width / 2) / world;
    const heaps = new Set<string>();
    const stacked = [...markers]
      .reverse()
      .sort((a, b) => Number(b.id === open) - Number(a.id === open));
    this.shown = [];
    for (const marker of stacked) {
      const { path, anchor, extent, color } = planOf(marker);
      const turns = nearestCopy(anchor.x, middle) - anchor.x;
      const onScreen = ({ x, y }: Point) =>
        L.point((x + turns) * world - left, y * world - top);
      const box = L.bounds(
        onScreen(extent.getTopLeft()),
        onScreen(extent.getBottomRight()),
      );
      if (!screen.intersects(box)) continue;
      const { x, y } = onScreen(anchor);
      const isSpeck = box.getSize().x + box.getSize().y < HEAP_PX;
      if (isSpeck) {
        const heap = `${Math.round(x / HEAP_PX)},${Math.round(y / HEAP_PX)}`;
        if (heaps.has(heap)) continue;
        heaps.add(heap);
      }
      const outline = isSpeck ? [] : path.map(onScreen);
      this.shown.push({
        marker,
        color,
        open: marker.id === open,
        x,
        y,
        runs: runsWithin(outline, screen),
        ring: "line" in marker.figure ? [] : outline,
        name: null,
      });
    }
    this.#placeNames(screen);
  }

  #placeNames(screen: L.Bounds): void {
    const room = new Occupancy();
    for (const shown of this.shown) {
      // A shape whose diamond is out of view is named where its outline comes in.
      const entry = shown.runs[0]?.[0];
      const next = shown.runs[0]?.[1];
      if (entry && next && !screen.contains([shown.x, shown.y])) {
        shown.x = (entry.x + next.x) / 2;
        shown.y = (entry.y + next.y) / 2;
      }
    }
    const inView = this.shown.filter(({ x, y }) => screen.contains([x, y]));
    for (const shown of inView) {
      const side = 10 + 2 * growthOf(shown);
      room.take({
        left: shown.x - side / 2,
        top: shown.y - side / 2,
        width: side,
        height: side,
      });
    }
    let placed = 0;
    for (const shown of inView.slice(0, MOST_NAMES_TRIED)) {
      const plan = planOf(shown.marker);
      const label = (plan.label ??= markerLabel(shown.marker.name, plan.color));
      const { width, height } = label;
      const gap = NAME_GAP_PX + growthOf(shown) + (shown.open ? 4 : 0);
      // Beside the diamond, an outline would strike the name through.
      const top = shown.y - (shown.runs.length > 0 ? height : height / 2);
      const box = [gap, -gap - width]
        .map((offset) => ({ left: shown.x + offset, top, width, height }))
        .find((side) => shown.open || room.isFree(side));
      if (!box) continue;
      room.take(box);
      shown.name = { label, box };
      if (++placed === MOST_NAMES) return;
    }
  }

  /** The marker whose diamond, or else whose name or outline, is at the point. */
  markerAt(point: Point): MarkerId | null {
    let found: Shown | undefined;
    let nearest = DIAMOND_REACH_PX;
    for (const shown of this.shown) {
      const distance =
        Math.hypot(shown.x - point.x, shown.y - point.y) - growthOf(shown) / 2;
      if (distance < nearest) [found, nearest] = [shown, distance];
    }
    const at = L.point(point.x, point.y);
    found ??= this.shown.find(
      ({ name, runs }) =>
        (name && holds(name.box, at)) || runs.some((run) => isNear(run, at)),
    );
    return found?.marker.id ?? null;
  }

  /** The smallest area or circle around the point. One whose outline is nowhere in view would take clicks unseen. */
  markerAround({ x, y }: Point): MarkerId | null {
    const size = ({ ring }: Shown) => {
      const sides = L.bounds(ring).getSize();
      return sides.x * sides.y;
    };
    const around = this.shown.filter(
      ({ ring, runs }) =>
        runs.length > 0 &&
        ringContains(
          ring.map((corner) => [corner.x, corner.y]),
          x,
          y,
        ),
    );
    return around.sort((a, b) => size(a) - size(b))[0]?.marker.id ?? null;
  }
}
