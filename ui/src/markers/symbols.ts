// What a point can stand for.
import {
  Construction,
  Cross,
  Diamond,
  Droplet,
  Flag,
  Helicopter,
  Pentagon,
  Circle,
  Spline,
  Tent,
  TriangleAlert,
  Truck,
  type IconNode,
} from "lucide";
import type { Figure, Marker, MarkerSymbol } from "../api/generated/api";

const HYDRANT: IconNode = [
  ["path", { d: "M8 21V9a4 4 0 0 1 8 0v12" }],
  ["path", { d: "M12 2v3M6 9h12M5 21h14M4 14.5h4M16 14.5h4" }],
];

export const SYMBOLS: Record<MarkerSymbol, { label: string; icon: IconNode }> =
  {
    hydrant: { label: "Hydrant", icon: HYDRANT },
    command_post: { label: "Command post", icon: Flag },
    staging: { label: "Staging", icon: Truck },
    hazard: { label: "Hazard", icon: TriangleAlert },
    helispot: { label: "Helispot", icon: Helicopter },
    medical: { label: "Medical", icon: Cross },
    water: { label: "Water", icon: Droplet },
    roadblock: { label: "Roadblock", icon: Construction },
    shelter: { label: "Shelter", icon: Tent },
  };

export function isSymbol(name: unknown): name is MarkerSymbol {
  return typeof name === "string" && Object.hasOwn(SYMBOLS, name);
}

export const FIGURES = {
  point: { label: "Point", icon: Diamond },
  line: { label: "Line", icon: Spline },
  area: { label: "Area", icon: Pentagon },
  circle: { label: "Circle", icon: Circle },
};

export type FigureKind = keyof typeof FIGURES;

export function kindOf(figure: Figure): FigureKind {
  if ("point" in figure) return "point";
  if ("line" in figure) return "line";
  return "area" in figure ? "area" : "circle";
}

/** Its symbol's, or else its figure's. */
export function emblemOf({ symbol, figure }: Marker) {
  return symbol ? SYMBOLS[symbol] : FIGURES[kindOf(figure)];
}
