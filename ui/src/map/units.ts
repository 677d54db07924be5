// What the map is told about each member: where, how they look, and what to call them.
import type { MemberId } from "../api/generated/api";
import type { Picture } from "../live/picture.svelte";
import { formatAge } from "../live/time";
import type { Look } from "./icon-drawing";

export interface Unit extends Look {
  id: MemberId;
  lat: number;
  lon: number;
  label: string;
}

export function unitsOf(
  picture: Picture,
  selected: ReadonlySet<MemberId>,
): Unit[] {
  const units: Unit[] = [];
  for (const member of picture.members.values()) {
    const fix = picture.fixOf(member);
    if (!fix) continue;
    const { id, callsign, discipline } = member;
    const addressed = picture.addressed.has(id) ? "addressed" : null;
    units.push({
      id,
      discipline,
      lat: fix.lat,
      lon: fix.lon,
      label: fix.stale ? `${callsign} · ${formatAge(fix.ageMs)}` : callsign,
      stale: fix.stale,
      doubtful: fix.doubtful,
      selected: selected.has(id),
      voice: picture.talking.has(id) ? "talking" : addressed,
    });
  }
  return units;
}
