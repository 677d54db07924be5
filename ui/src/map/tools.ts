// The map's tools, and the line that tells how to use each.
import { Circle, Lasso, MousePointer2, Pentagon } from "lucide";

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
};

export type Tool = keyof typeof TOOLS;
