// The map's tools, and the line that tells how to use each.
import {
  Circle,
  CircleDot,
  Diamond,
  Lasso,
  MapPinHouse,
  MousePointer2,
  Pentagon,
  Ruler,
  Spline,
} from "lucide";
import type { FigureKind } from "../markers/symbols";

export const TOOLS = {
  select: { label: "Select", icon: MousePointer2, hint: null },
  lasso: {
    label: "Lasso members",
    icon: Lasso,
    hint: "Drag a loop around the members you want. Hold Shift to add to the selection.",
  },
  polygon: {
    label: "Draw a polygon zone",
    icon: Pentagon,
    hint: "Click each corner, then click the first one again to finish.",
  },
  circle: {
    label: "Draw a circle zone",
    icon: Circle,
    hint: "Click the centre, then click the edge.",
  },
  around: {
    label: "A zone that moves with a member",
    icon: CircleDot,
    hint: "Click the member whom the circle is to move with.",
  },
  marker: {
    label: "Place a marker",
    icon: Diamond,
    hint: "Click where the marker goes, then name it.",
  },
  marker_line: {
    label: "Mark a line",
    icon: Spline,
    hint: "Click each point, then the last one again to finish.",
  },
  marker_area: {
    label: "Mark an area",
    icon: Pentagon,
    hint: "Click each corner, then the first one again to finish.",
  },
  marker_circle: {
    label: "Mark a circle",
    icon: Circle,
    hint: "Click the centre, then click the edge.",
  },
  measure: {
    label: "Measure distance, bearing and area",
    icon: Ruler,
    hint: "Click each point. Backspace takes one back; Enter finishes.",
  },
  console: {
    label: "Place this console on the map",
    icon: MapPinHouse,
    hint: "Click where this console is. Zones there will bind it too.",
  },
  // These are taken up from a zone's panel.
  hole: {
    hint: "Click each corner of the hole, inside the zone, then the first one again.",
  },
  part: {
    hint: "Click each corner of the new part, then the first one again.",
  },
  point: { hint: "Click the point near which reports are to quicken." },
  // And these from a marker's card.
  move: { hint: "Click where the marker is to be." },
  reshape: { hint: "Drag the handles; right-click a corner to remove it." },
};

export type Tool = keyof typeof TOOLS;

/** The figure that each draws. They share one button. */
export const MARKER_TOOLS = {
  marker: "point",
  marker_line: "line",
  marker_area: "area",
  marker_circle: "circle",
} as const;

export function figureDrawnBy(tool: Tool): FigureKind | undefined {
  const figures: Partial<Record<Tool, FigureKind>> = MARKER_TOOLS;
  return figures[tool];
}
