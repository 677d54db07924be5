// The icons and labels on the map: where each is on the screen, which labels fit, and painting them.
import type { MemberId } from "../api/generated/api";
import { ringContains, type Bounds } from "../zones/shape";
import { Glide } from "./glide";
import { ICON_RADIUS_PX, iconDrawing } from "./icon-drawing";
import { unitLabel, zoneLabel } from "./label-drawing";
import { nearestCopy, project, type Point } from "./mercator";
import { Occupancy, type Box } from "./occupancy";
import type { Drawing, SpriteCache } from "./sprite-cache";
import type { Unit } from "./units";

/** The part of the world on screen. All but `ratio` are in CSS pixels. */
export interface Viewport extends Box {
  world: number;
  ratio: number;
}

export interface Caption {
  text: string;
  color: string;
  bounds: Bounds;
}

export interface Beacon extends Point {
  id: MemberId;
  kind: "distress" | "highlighted";
}

interface Marker extends Point {
  unit: Unit;
  glide: Glide;
  icon: Drawing;
  label: Drawing;
  /** How far right of the icon's centre the label starts, or null when it does not fit. */
  labelAt: number | null;
  visible: boolean;
}

const EDGE_PX = 30;
const REACH_PX = ICON_RADIUS_PX + 4;
const SMALLEST_CAPTIONED_PX = 28;
const MOST_CAPTIONS = 150;
/** More than anyone can read at once, and few enough to keep a crowded frame quick. */
const MOST_LABELS = 100;
const CROWD = 250;

function prominence({
  voice,
  selected,
  stale,
  distress,
  highlighted,
}: Unit): number {
  if (distress) return 4;
  if (voice === "talking") return 3;
  if (selected || highlighted || voice === "queued") return 2;
  return stale ? 0 : 1;
}

export class Scene {
  #crowded = false;
  #markers = new Map<MemberId, Marker>();
  /** Bottom to top. */
  #stacked: Marker[] = [];
  #captions: { label: Drawing; northWest: Point; southEast: Point }[] = [];
  #placedCaptions: { label: Drawing; box: Box }[] = [];

  /** Returns whether anything looks different; a new place alone shows in `advance`. */
  setUnits(units: Unit[], nowMs: number): boolean {
    const before = this.#markers;
    let changed = units.length !== before.size;
    this.#markers = new Map();
    for (const unit of units) {
      const old = before.get(unit.id);
      const at = project(unit.lat, unit.lon);
      const icon = iconDrawing(unit, this.#crowded);
      const sameLabel =
        old?.unit.label === unit.label && old.unit.stale === unit.stale;
      changed ||=
        !sameLabel ||
        old.icon.key !== icon.key ||
        old.unit.highlighted !== unit.highlighted;
      const glide = old?.glide ?? new Glide(at, nowMs);
      glide.headFor(at, nowMs);
      this.#markers.set(unit.id, {
        unit,
        glide,
        icon,
        label: sameLabel ? old.label : unitLabel(unit.label, unit.stale),
        labelAt: old?.labelAt ?? null,
        visible: old?.visible ?? false,
        x: old?.x ?? 0,
        y: old?.y ?? 0,
      });
    }
    this.#stacked = [...this.#markers.values()].sort(
      (a, b) => prominence(a.unit) - prominence(b.unit),
    );
    return changed;
  }

  move(id: MemberId, lat: number, lon: number, nowMs: number): void {
    this.#markers.get(id)?.glide.headFor(project(lat, lon), nowMs);
  }

  setCaptions(captions: Caption[]): void {
    this.#captions = captions.map(({ text, color, bounds }) => ({
      label: zoneLabel(text, color),
      northWest: project(bounds.north, bounds.west),
      southEast: project(bounds.south, bounds.east),
    }));
  }

  /** Moves everyone on. Icons sit on whole pixels, so a slow walker needs few frames painted. */
  advance(
    view: Viewport,
    nowMs: number,
  ): { shifted: boolean; gliding: boolean } {
    const { world, left, top, width, height, ratio } = view;
    const middle = (left + width / 2) / world;
    let shifted = false;
    let gliding = false;
    for (const marker of this.#stacked) {
      const { glide } = marker;
      if (glide.advance(nowMs)) gliding = true;
      const x =
        Math.round((nearestCopy(glide.x, middle) * world - left) * ratio) /
        ratio;
      const y = Math.round((glide.y * world - top) * ratio) / ratio;
      const visible =
        x > -EDGE_PX &&
        x < width + EDGE_PX &&
        y > -EDGE_PX &&
        y < height + EDGE_PX;
      if ((visible || marker.visible) && (x !== marker.x || y !== marker.y)) {
        shifted = true;
      }
      marker.x = x;
      marker.y = y;
      marker.visible = visible;
    }
    return { shifted, gliding };
  }

  /** Zone names go first, then those in distress, talkers and the selection, then everyone else. */
  placeLabels(view: Viewport): void {
    const room = new Occupancy();
    const visible = this.#stacked.filter((marker) => marker.visible).reverse();
    this.#noteCrowd(visible.length);
    const side = 2 * ICON_RADIUS_PX - 4;
    for (const { x, y } of visible) {
      room.take({
        left: x - side / 2,
        top: y - side / 2,
        width: side,
        height: side,
      });
    }
    this.#placeCaptions(view, room);
    const fits = (box: Box) =>
      box.left >= 0 && box.left + box.width <= view.width && room.isFree(box);
    let placed = 0;
    for (const marker of visible) {
      const { x, y, label, unit } = marker;
      const gap =
        ICON_RADIUS_PX + (unit.selected || unit.voice || unit.distress ? 6 : 1);
      const boxAt = (offset: number): Box => ({
        left: x + offset,
        top: y - label.height / 2 + 2,
        width: label.width,
        height: label.height - 4,
      });
      const sides = [gap, -gap - label.width];
      // Staying on the same side while it fits keeps labels from hopping about.
      if ((marker.labelAt ?? 0) < 0) sides.reverse();
      const insists =
        unit.distress ||
        unit.voice === "talking" ||
        (unit.selected && placed < 3);
      const fitting =
        placed < MOST_LABELS
          ? sides.find((offset) => fits(boxAt(offset)))
          : undefined;
      marker.labelAt = fitting ?? (insists ? gap : null);
      if (marker.labelAt === null) continue;
      room.take(boxAt(marker.labelAt));
      placed++;
    }
  }

  #noteCrowd(visible: number): void {
    // Two thresholds, so that one member at the edge cannot make every icon flicker.
    const crowded = visible > (this.#crowded ? CROWD * 0.8 : CROWD);
    if (crowded === this.#crowded) return;
    this.#crowded = crowded;
    for (const marker of this.#stacked)
      marker.icon = iconDrawing(marker.unit, crowded);
  }

  #placeCaptions(view: Viewport, room: Occupancy): void {
    const names = new Occupancy();
    this.#placedCaptions = [];
    for (const { label, northWest, southEast } of this.#captions) {
      if (this.#placedCaptions.length === MOST_CAPTIONS) return;
      const span = (southEast.x - northWest.x) * view.world;
      const above = northWest.y * view.world - view.top - label.height - 5;
      const bottom = southEast.y * view.world - view.top;
      const box = {
        left: northWest.x * view.world - view.left + (span - label.width) / 2,
        // A zone that runs off the top of the screen keeps its name in sight.
        top: Math.max(above, Math.min(label.height, bottom - 4 * label.height)),
        width: label.width,
        height: label.height,
      };
      const onScreen =
        box.left > -box.width &&
        box.left < view.width &&
        box.top > -box.height &&
        box.top < view.height;
      if (span < SMALLEST_CAPTIONED_PX || !onScreen || !names.isFree(box))
        continue;
      names.take(box);
      room.take(box);
      this.#placedCaptions.push({ label, box });
    }
  }

  paint(
    pen: CanvasRenderingContext2D,
    sprites: SpriteCache,
    ratio: number,
  ): void {
    const stamp = (drawing: Drawing, left: number, top: number) => {
      const bitmap = sprites.get(drawing);
      if (bitmap)
        pen.drawImage(
          bitmap,
          Math.round(left * ratio),
          Math.round(top * ratio),
        );
    };
    for (const { label, box } of this.#placedCaptions)
      stamp(label, box.left, box.top);
    const stampAll = (markers: Marker[]) => {
      for (const { visible, icon, x, y } of markers) {
        if (visible) stamp(icon, x - icon.width / 2, y - icon.height / 2);
      }
      for (const { visible, label, labelAt, x, y } of markers) {
        if (visible && labelAt !== null)
          stamp(label, x + labelAt, y - label.height / 2);
      }
    };
    // In two layers, so that not even a label covers somebody in distress.
    stampAll(this.#stacked.filter(({ unit }) => !unit.distress));
    stampAll(this.#stacked.filter(({ unit }) => unit.distress));
  }

  get beacons(): Beacon[] {
    return this.#stacked
      .filter(
        ({ visible, unit }) => visible && (unit.distress || unit.highlighted),
      )
      .map(({ unit, x, y }) => ({
        id: unit.id,
        kind: unit.distress ? "distress" : "highlighted",
        x,
        y,
      }));
  }

  /** The member whose icon is nearest to the point, if it is within reach. */
  memberAt(point: Point): MemberId | null {
    let found = null;
    let nearest = REACH_PX;
    for (const { visible, x, y, unit } of this.#stacked) {
      const distance = Math.hypot(x - point.x, y - point.y);
      if (visible && distance <= nearest) {
        found = unit.id;
        nearest = distance;
      }
    }
    return found;
  }

  membersWithin(loop: Point[]): MemberId[] {
    const ring = loop.map(({ x, y }) => [x, y]);
    return this.#stacked
      .filter(({ visible, x, y }) => visible && ringContains(ring, x, y))
      .map(({ unit }) => unit.id);
  }
}
