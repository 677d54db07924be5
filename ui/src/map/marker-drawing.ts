// How markers look: a diamond, a name in italics and a dotted outline with no fill, none of which a zone has.
import type { MarkerSymbol } from "../api/generated/api";
import { SYMBOLS } from "../markers/symbols";
import { token } from "../theme/tokens";
import { glyph } from "./icon-drawing";
import type { Shown } from "./marker-scene";
import type { Drawing } from "./sprite-cache";
import type { Pen, Stamp } from "./still-canvas";

const DOTS = [0.1, 7];
const GLYPH_PX = 14;

export function diamondDrawing(
  color: string,
  symbol: MarkerSymbol | undefined,
  open: boolean,
): Drawing {
  const side = symbol ? 20 : 9;
  const size = 2 * Math.ceil((side + (open ? 9 : 3)) / Math.SQRT2);
  return {
    key: `diamond|${color}|${symbol}|${open}`,
    width: size,
    height: size,
    paint(pen) {
      const square = (across: number, fill: string) => {
        pen.fillStyle = fill;
        pen.fillRect(-across / 2, -across / 2, across, across);
      };
      pen.translate(size / 2, size / 2);
      pen.rotate(Math.PI / 4);
      if (open) square(side + 9, token("accent-bright"));
      square(side + (open ? 5 : 3), token("map-halo"));
      square(side, color);
      pen.rotate(-Math.PI / 4);
      if (symbol) glyph(pen, SYMBOLS[symbol].icon, GLYPH_PX, "ink");
    },
  };
}

function strokeOutline(pen: Pen, { runs, color, open }: Shown): void {
  const stroke = (widthPx: number, style: string, dash: number[]) => {
    pen.setLineDash(dash);
    pen.lineWidth = widthPx;
    pen.strokeStyle = style;
    pen.stroke();
  };
  pen.beginPath();
  for (const run of runs)
    run.forEach(({ x, y }, index) =>
      index === 0 ? pen.moveTo(x, y) : pen.lineTo(x, y),
    );
  if (open) {
    pen.globalAlpha = 0.3;
    stroke(10, token("accent"), []);
    pen.globalAlpha = 1;
  }
  stroke(5.5, token("map-halo"), DOTS);
  stroke(3.5, color, DOTS);
}

export function paintMarkers(pen: Pen, stamp: Stamp, shown: Shown[]): void {
  const stacked = [...shown].reverse();
  pen.lineCap = pen.lineJoin = "round";
  for (const one of stacked) if (one.runs.length > 0) strokeOutline(pen, one);
  for (const { x, y, marker, color, open, name } of stacked) {
    const diamond = diamondDrawing(color, marker.symbol ?? undefined, open);
    stamp(diamond, x - diamond.width / 2, y - diamond.height / 2);
    if (name) stamp(name.label, name.box.left, name.box.top);
  }
}
