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
  highlighted: boolean;
}

function voiceOf(id: MemberId, picture: Picture): Look["voice"] {
  if (picture.talking.has(id)) return "talking";
  if (picture.queued.has(id)) return "queued";
  return picture.addressed.has(id) ? "addressed" : null;
}

export function unitsOf(
  picture: Picture,
  selected: ReadonlySet<MemberId>,
  highlighted: MemberId[] = [],
): Unit[] {
  const units: Unit[] = [];
  for (const member of picture.members.values()) {
    const fix = picture.fixOf(member);
    if (!fix) continue;
    const { id, callsign, discipline, sensor } = member;
    const distress = picture.distressed.has(id);
    const voice = voiceOf(id, picture);
    const remarks = [
      distress && "DISTRESS",
      voice !== "addressed" && voice,
      fix.stale && formatAge(fix.ageMs),
    ];
    units.push({
      id,
      discipline,
      lat: fix.lat,
      lon: fix.lon,
      label: [callsign, ...remarks].filter(Boolean).join(" · "),
      stale: fix.stale,
      doubtful: fix.doubtful,
      selected: selected.has(id),
      voice,
      sensor,
      distress,
      highlighted: highlighted.includes(id),
    });
  }
  return units;
}
