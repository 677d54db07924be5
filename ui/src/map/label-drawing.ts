// Text on the map. It is painted, never parsed, so a callsign cannot become markup.
import { canvasFont, token } from "../theme/tokens";
import type { Drawing } from "./sprite-cache";

const HEIGHT_PX = 18;
const MARGIN_PX = 3;
const LONGEST = 32;

let ruler: CanvasRenderingContext2D | null = null;

function textDrawing(whole: string, font: string, color: string): Drawing {
  const letters = [...whole];
  const text =
    letters.length > LONGEST ? `${letters.slice(0, LONGEST).join("")}…` : whole;
  ruler ??= document.createElement("canvas").getContext("2d");
  if (ruler) ruler.font = font;
  return {
    key: `${font}|${color}|${text}`,
    width: Math.ceil(ruler?.measureText(text).width ?? 0) + 2 * MARGIN_PX,
    height: HEIGHT_PX,
    paint(context) {
      context.font = font;
      context.lineJoin = "round";
      context.lineWidth = 3.5;
      context.strokeStyle = token("map-halo");
      context.strokeText(text, MARGIN_PX, 13);
      context.fillStyle = color;
      context.fillText(text, MARGIN_PX, 13);
    },
  };
}

export function unitLabel(text: string, faded: boolean): Drawing {
  const color = token(faded ? "text-soft" : "text");
  return textDrawing(text, canvasFont(600, 12), color);
}

export function zoneLabel(name: string, color: string): Drawing {
  return textDrawing(name.toUpperCase(), canvasFont(700, 11.5), color);
}

export function markerLabel(name: string, color: string): Drawing {
  return textDrawing(name, `italic ${canvasFont(500, 12)}`, color);
}
