// A marker's figure in words, with its size.
import type { Figure } from "../api/generated/api";
import { lengthOf, survey } from "../measuring/survey";
import { formatCoordinate } from "../notation/coordinates";
import { formatArea, formatDistance } from "../notation/quantities";

export function figureInWords(figure: Figure): string {
  if ("point" in figure) return `Point at ${formatCoordinate(figure.point)}`;
  if ("line" in figure) return `Line, ${formatDistance(lengthOf(figure.line))}`;
  if ("circle" in figure)
    return `Circle, radius ${formatDistance(figure.circle.radius_m)}`;
  const { areaM2 } = survey(figure.area);
  return areaM2 === null ? "Area" : `Area, ${formatArea(areaM2)}`;
}
