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
} from "lucide";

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
};

export type Tool = keyof typeof TOOLS;
