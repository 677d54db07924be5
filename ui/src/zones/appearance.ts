// How zones are coloured, ordered, named and measured on screen.
import type { Zone, ZoneTerms } from "../api/generated/api";
import { formatArea } from "../notation/quantities";
import { count } from "../shell/wording";
import { token } from "../theme/tokens";
import { hasShape, viewerOf } from "./shape";

const COLOR_NAMES = ["red", "amber", "green", "teal", "blue", "violet"];

export function palette(): { name: string; color: string }[] {
  return COLOR_NAMES.map((name) => ({ name, color: token(`zone-${name}`) }));
}

/** A zone that has no colour gets one from its id, so that every console picks the same. */
export function colorOf(zone: Zone): string {
  const number = Number(zone.id.replace(/\D/g, ""));
  return (
    zone.color ?? token(`zone-${COLOR_NAMES[number % COLOR_NAMES.length]}`)
  );
}

export function leastUsedColor(zones: Zone[]): string {
  const uses = (color: string) =>
    zones.filter((zone) => colorOf(zone) === color).length;
  return palette()
    .map(({ color }) => color)
    .reduce((best, color) => (uses(color) < uses(best) ? color : best));
}

/** The zone that says most about a member comes first: the higher priority, then the smaller. */
export function byImportance(a: Zone, b: Zone): number {
  return b.priority - a.priority || a.area_m2 - b.area_m2;
}

export function nextName(zones: Zone[], stem = "Zone"): string {
  const taken = new Set(zones.map((zone) => zone.name));
  let number = 1;
  while (taken.has(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

export function sizeInBrief(zone: Zone): string {
  if (viewerOf(zone)) return "follows a view";
  return hasShape(zone) ? formatArea(zone.area_m2) : "no shape";
}

export function rulesInBrief(terms: ZoneTerms): string {
  const rules =
    Object.keys(terms.capabilities).length +
    Object.keys(terms.outside).length +
    terms.disabled_features.length +
    [terms.floor_rank, terms.reporting].filter((rule) => rule !== null).length;
  return rules > 0 ? count(rules, "rule") : "no rules";
}
