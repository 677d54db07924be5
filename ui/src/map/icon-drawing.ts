// A member's icon in each of its states. Every state has a shape of its own, so none relies on colour.
import { Clock, Hourglass, Mic, Siren, Volume2, type IconNode } from "lucide";
import type { Discipline } from "../api/generated/api";
import { DISCIPLINES, SENSOR } from "../cards/disciplines";
import { canvasFont, token } from "../theme/tokens";
import type { Drawing } from "./sprite-cache";

export interface Look {
  discipline: Discipline;
  sensor: boolean;
  distress: boolean;
  stale: boolean;
  doubtful: boolean;
  selected: boolean;
  voice: "talking" | "queued" | "addressed" | null;
}

type Pen = CanvasRenderingContext2D;

export const ICON_RADIUS_PX = 13;
const BADGE_OFFSET_PX = 13;
const CROWDED_SCALE = 2 / 3;
const LUCIDE_GRID = 24;
const VOICE_COLORS = { talking: "good", queued: "warn", addressed: "accent" };

function circle(pen: Pen, radius: number): void {
  pen.beginPath();
  pen.arc(0, 0, radius, 0, 2 * Math.PI);
}

function disc(pen: Pen, radius: number, color: string, opacity = 1): void {
  circle(pen, radius);
  pen.globalAlpha = opacity;
  pen.fillStyle = token(color);
  pen.fill();
  pen.globalAlpha = 1;
}

/** An instrument is square, where people are round. */
function plate(pen: Pen, color: string): void {
  pen.beginPath();
  pen.roundRect(-11.5, -11.5, 23, 23, 5);
  pen.fillStyle = token(color);
  pen.fill();
}

function ring(pen: Pen, radius: number, color: string, dash: number[] = []) {
  circle(pen, radius);
  pen.lineWidth = dash.length > 0 ? 1.5 : 2.5;
  pen.strokeStyle = token(color);
  pen.setLineDash(dash);
  pen.stroke();
  pen.setLineDash([]);
}

function outline([tag, attributes]: IconNode[number]): Path2D {
  if (tag === "path") return new Path2D(String(attributes.d));
  const at = (name: string) => Number(attributes[name] ?? 0);
  const path = new Path2D();
  if (tag === "circle") path.arc(at("cx"), at("cy"), at("r"), 0, 2 * Math.PI);
  if (tag === "rect") {
    path.roundRect(at("x"), at("y"), at("width"), at("height"), at("rx"));
  }
  return path;
}

export function glyph(
  pen: Pen,
  icon: IconNode,
  sizePx: number,
  color: string,
): void {
  pen.save();
  pen.translate(-sizePx / 2, -sizePx / 2);
  pen.scale(sizePx / LUCIDE_GRID, sizePx / LUCIDE_GRID);
  pen.lineWidth = sizePx < 12 ? 2.8 : 2.3;
  pen.lineCap = pen.lineJoin = "round";
  pen.strokeStyle = token(color);
  for (const part of icon) pen.stroke(outline(part));
  pen.restore();
}

/** A small disc at one corner; without an icon it holds a question mark. */
function badge(
  pen: Pen,
  [x, y]: [number, number],
  color: string,
  icon?: IconNode,
) {
  pen.save();
  pen.translate(x * BADGE_OFFSET_PX, y * BADGE_OFFSET_PX);
  disc(pen, 8.5, "map-halo");
  disc(pen, 7.2, color);
  if (icon) {
    glyph(pen, icon, 10, "ink");
  } else {
    pen.font = canvasFont(800, 11);
    pen.textAlign = "center";
    pen.fillStyle = token("ink");
    pen.fillText("?", 0, 4);
  }
  pen.restore();
}

function paint(pen: Pen, look: Look): void {
  const { discipline, stale, doubtful, selected, voice, sensor, distress } =
    look;
  const { icon } = sensor ? SENSOR : DISCIPLINES[discipline];
  if (distress) {
    disc(pen, 23, "distress", 0.5);
    ring(pen, selected ? 22 : 16, "distress");
  } else if (voice) {
    const color = VOICE_COLORS[voice];
    disc(pen, 23, color, 0.28);
    ring(pen, selected ? 22 : 16, color);
  } else if (selected) {
    disc(pen, 21, "accent", 0.3);
  }
  if (doubtful) ring(pen, 19, "warn", [3, 3]);
  disc(pen, ICON_RADIUS_PX + 1.5, "map-halo");
  if (selected) ring(pen, 16, "accent-bright");
  if (sensor) plate(pen, discipline);
  else disc(pen, ICON_RADIUS_PX - 0.5, discipline, stale ? 0.2 : 1);
  if (stale) ring(pen, ICON_RADIUS_PX - 1, "text-dim", [3, 2.4]);
  glyph(pen, icon, 15, stale ? "text-soft" : "ink");

  if (voice === "talking") badge(pen, [-1, -1], "good", Mic);
  if (voice === "queued") badge(pen, [-1, -1], "warn", Hourglass);
  if (voice === "addressed") badge(pen, [-1, -1], "accent-bright", Volume2);
  if (distress) badge(pen, [1, -1], "distress", Siren);
  if (stale) badge(pen, [-0.85, 0.85], "warn", Clock);
  if (doubtful) badge(pen, [0.85, 0.95], "warn");
}

/** In a crowd, plain icons shrink, so that they hide less of each other and the marked ones stand out. */
export function iconDrawing(look: Look, crowded: boolean): Drawing {
  const { discipline, stale, doubtful, selected, voice, sensor, distress } =
    look;
  const marked = distress || stale || doubtful || selected || voice !== null;
  const scale = crowded && !selected && !voice && !distress ? CROWDED_SCALE : 1;
  const size = (marked ? 48 : 30) * scale;
  return {
    key: [
      discipline,
      stale,
      doubtful,
      selected,
      voice,
      sensor,
      distress,
      scale,
    ].join(),
    width: size,
    height: size,
    paint(pen) {
      pen.translate(size / 2, size / 2);
      pen.scale(scale, scale);
      paint(pen, look);
    },
  };
}
