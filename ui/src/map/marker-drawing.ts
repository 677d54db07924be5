// How markers look: a diamond, a name in italics and a dotted outline with no fill, none of which a zone has.
import { token } from "../theme/tokens";
import type { Shown } from "./marker-scene";
import type { Drawing, SpriteCache } from "./sprite-cache";

type Pen = CanvasRenderingContext2D;

const DOTS = [0.1, 6];

function diamondDrawing(color: string, open: boolean): Drawing {
  const size = open ? 28 : 18;
  return {
    key: `diamond|${color}|${open}`,
    width: size,
    height: size,
    paint(pen) {
      pen.translate(size / 2, size / 2);
      pen.rotate(Math.PI / 4);
      const square = (side: number, fill: string) => {
        pen.fillStyle = fill;
        pen.fillRect(-side / 2, -side / 2, side, side);
      };
      if (open) square(18, token("accent-bright"));
      square(open ? 14 : 12, token("map-halo"));
      square(9, color);
    },
  };
}

function strokeOutline(pen: Pen, { runs, color, open }: Shown): void {
  pen.beginPath();
  for (const run of runs)
    run.forEach(({ x, y }, index) =>
      index === 0 ? pen.moveTo(x, y) : pen.lineTo(x, y),
    );
  if (open) {
    pen.setLineDash([]);
    pen.lineWidth = 9;
    pen.strokeStyle = token("accent");
    pen.globalAlpha = 0.3;
    pen.stroke();
    pen.globalAlpha = 1;
  }
  pen.setLineDash(DOTS);
  pen.lineWidth = 3;
  pen.strokeStyle = color;
  pen.stroke();
}

export function paintMarkers(
  pen: Pen,
  shown: Shown[],
  sprites: SpriteCache,
  ratio: number,
): void {
  const stacked = [...shown].reverse();
  pen.save();
  pen.scale(ratio, ratio);
  pen.lineCap = pen.lineJoin = "round";
  for (const one of stacked) if (one.runs.length > 0) strokeOutline(pen, one);
  pen.restore();

  const stamp = (drawing: Drawing, left: number, top: number) => {
    const bitmap = sprites.get(drawing);
    if (bitmap)
      pen.drawImage(bitmap, Math.round(left * ratio), Math.round(top * ratio));
  };
  for (const { x, y, color, open, name } of stacked) {
    const diamond = diamondDrawing(color, open);
    stamp(diamond, x - diamond.width / 2, y - diamond.height / 2);
    if (name) stamp(name.label, name.box.left, name.box.top);
  }
}
