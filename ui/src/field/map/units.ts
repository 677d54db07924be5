// Whom the phone's map shows: its owner as the phone knows it, the mates that the hub shows, and anybody in distress.
import type { Place } from "../../api/generated/api";
import type { Picture } from "../../live/picture.svelte";
import { unitsOf, type Unit } from "../../map/units";

const PLAIN = {
  stale: false,
  doubtful: false,
  selected: false,
  voice: null,
  sensor: false,
  distress: false,
  highlighted: false,
};

export function unitsOnThePhone(picture: Picture, own: Place | null): Unit[] {
  const { me, meId } = picture;
  const units = new Map(
    unitsOf(picture, new Set()).map((unit) => [unit.id, unit]),
  );
  // An alert gives the place of somebody whom the member may not otherwise see.
  for (const { member: id, callsign, position } of picture.alerts.values()) {
    if (!position || units.has(id)) continue;
    const discipline = picture.members.get(id)?.discipline ?? "other";
    const { lat, lon, doubtful } = position;
    const label = `${callsign} · DISTRESS`;
    units.set(id, {
      ...PLAIN,
      id,
      discipline,
      lat,
      lon,
      doubtful,
      label,
      distress: true,
    });
  }
  const place = own ?? units.get(meId ?? "");
  if (me && place) {
    const { id, discipline } = me;
    const { lat, lon } = place;
    units.set(id, {
      ...PLAIN,
      ...units.get(id),
      id,
      discipline,
      lat,
      lon,
      label: "You",
      selected: true,
    });
  }
  return [...units.values()];
}
