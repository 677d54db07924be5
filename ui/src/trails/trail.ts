// One member's fixes, in the order in which they were taken.
import type { Position } from "../api/generated/api";
import { formatTimeOfDay } from "../live/time";

/** An hour at the fastest rate. A trail left on show all day must not slow the map. */
const MOST_FIXES = 3600;

export function extended(trail: Position[], fixes: Position[]): Position[] {
  const distinct = new Map(
    [...trail, ...fixes].map((fix) => [
      `${fix.time} ${fix.lat} ${fix.lon}`,
      fix,
    ]),
  );
  return [...distinct.values()]
    .sort((a, b) => Date.parse(a.time) - Date.parse(b.time))
    .slice(-MOST_FIXES);
}

export function trailInBrief(trail: Position[]): string {
  const [first] = trail;
  if (!first) return "no recent fixes";
  const doubtful = trail.filter((fix) => fix.doubtful).length;
  const fixes = `${trail.length} ${trail.length === 1 ? "fix" : "fixes"} since ${formatTimeOfDay(first.time)}`;
  return doubtful > 0 ? `${fixes}, ${doubtful} doubtful` : fixes;
}
