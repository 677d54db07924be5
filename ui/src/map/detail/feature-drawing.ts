// How a file's features look: thin solid lines and round dots, cased in dark so that they show on any ground.
import { token } from "../../theme/tokens";
import { markerLabel } from "../label-drawing";
import { diamondDrawing } from "../marker-drawing";
import { Occupancy } from "../occupancy";
import type { Drawing } from "../sprite-cache";
import type { Pen, Stamp } from "../still-canvas";
import { xOf, yOf } from "./contour";
import {
  HEAP_PX,
  type Dot,
  type FeatureScene,
  type Look,
  type Trace,
} from "./feature-scene";

/** Past these, a casing, a round dot or a name costs more than it tells. */
const MOST_CASED = 500;
const MOST_ROUND = 1500;
const MOST_NAMED = 80;
const FAINT = 0.45;

function paintTrace(pen: Pen, { runs, closed, look }: Trace, cased: boolean) {
  const { color, manner } = look;
  const stroke = (widthPx: number, style: string, opacity: number) => {
    pen.globalAlpha = opacity;
    pen.lineWidth = widthPx;
    pen.strokeStyle = style;
    pen.stroke();
  };
  pen.beginPath();
  for (const run of runs) {
    pen.moveTo(xOf(run, 0), yOf(run, 0));
    for (let vertex = 1; vertex < run.length / 2; vertex++)
      pen.lineTo(xOf(run, vertex), yOf(run, vertex));
  }
  if (closed && cased && (manner === "filled" || manner === "picked")) {
    pen.globalAlpha = 0.18;
    pen.fillStyle = color;
    pen.fill("evenodd");
  }
  if (manner === "faint") return stroke(1, color, FAINT);
  const widthPx = manner === "picked" ? 3.5 : cased ? 1.8 : 1;
  if (cased) stroke(widthPx + 2, token("map-halo"), 0.7);
  stroke(widthPx, color, 1);
}

function discDrawing({ color, manner }: Look): Drawing {
  const radius = manner === "picked" ? 7 : 4;
  const size = 2 * radius + 4;
  return {
    key: `disc|${color}|${radius}`,
    width: size,
    height: size,
    paint(pen) {
      pen.arc(size / 2, size / 2, radius, 0, 2 * Math.PI);
      pen.fillStyle = color;
      pen.fill();
      pen.lineWidth = 1.5;
      pen.strokeStyle = token("map-halo");
      pen.stroke();
    },
  };
}

function paintDot(pen: Pen, stamp: Stamp, { x, y, feature, look }: Dot) {
  const drawing = feature.symbol
    ? diamondDrawing(look.color, feature.symbol, look.manner === "picked")
    : discDrawing(look);
  pen.globalAlpha = look.manner === "faint" ? FAINT : 1;
  stamp(drawing, x - drawing.width / 2, y - drawing.height / 2);
}

function paintCrowd(pen: Pen, dots: Dot[]) {
  const square = ({ x, y }: Dot, side: number) =>
    pen.fillRect(
      Math.round(x - side / 2),
      Math.round(y - side / 2),
      side,
      side,
    );
  pen.fillStyle = token("map-halo");
  for (const dot of dots) square(dot, HEAP_PX - 1);
  let color = "";
  for (const dot of dots) {
    // Setting a style parses it anew each time.
    if (dot.look.color !== color) pen.fillStyle = color = dot.look.color;
    square(dot, HEAP_PX - 3);
  }
}

function paintNames(stamp: Stamp, dots: Dot[]) {
  const room = new Occupancy();
  for (const { x, y, feature, look } of dots) {
    if (!feature.name || look.manner === "faint") continue;
    const label = markerLabel(feature.name, look.color);
    const { width, height } = label;
    const left = x + (feature.symbol ? 16 : 6);
    const box = { left, top: y - height / 2, width, height };
    if (!room.isFree(box)) continue;
    room.take(box);
    stamp(label, box.left, box.top);
  }
}

export function paintFeatures(
  pen: Pen,
  stamp: Stamp,
  { traces, dots }: FeatureScene,
): void {
  pen.lineJoin = "bevel";
  for (const trace of [...traces].reverse())
    paintTrace(
      pen,
      trace,
      traces.length <= MOST_CASED || trace.look.manner === "picked",
    );
  pen.globalAlpha = 1;
  const crowded = dots.length > MOST_ROUND;
  if (crowded) paintCrowd(pen, dots);
  for (const dot of [...dots].reverse())
    if (!crowded || dot.look.manner === "picked") paintDot(pen, stamp, dot);
  pen.globalAlpha = 1;
  if (dots.length <= MOST_NAMED) paintNames(stamp, dots);
}
