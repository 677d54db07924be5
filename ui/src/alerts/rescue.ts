// Who could be added to a rescue, and which talkgroups are rescues.
import type { Alert, MemberView, Place, Talkgroup } from "../api/generated/api";
import { dispatches } from "../cards/disciplines";
import { lookUp } from "../live/by-id";
import type { Picture } from "../live/picture.svelte";

const METRES_PER_DEGREE = 111_320;

/** Good enough to put a list in order. The hub measures for those who are chosen. */
function roughlyApartM(a: Place, b: Place): number {
  const east = ((a.lon - b.lon + 540) % 360) - 180;
  const shrink = Math.cos((a.lat * Math.PI) / 180);
  return METRES_PER_DEGREE * Math.hypot(a.lat - b.lat, east * shrink);
}

/** The nearest first. */
export function candidatesFor(alert: Alert, picture: Picture): MemberView[] {
  const sent = new Set(alert.rescuers.map(({ member }) => member));
  const howFar = (member: MemberView) => {
    const fix = picture.fixOf(member);
    return fix && alert.position
      ? roughlyApartM(fix, alert.position)
      : Number.MAX_VALUE;
  };
  return picture.roster
    .filter(
      ({ id, role, sensor }) =>
        !dispatches(role) &&
        !sensor &&
        !sent.has(id) &&
        !picture.distressed.has(id),
    )
    .sort((a, b) => howFar(a) - howFar(b));
}

export function rescueTalkgroups(picture: Picture): Talkgroup[] {
  const ids = [...picture.alerts.values()].map(({ talkgroup }) => talkgroup);
  return lookUp(picture.talkgroups, ids);
}

export function rescuesFirst(picture: Picture): Talkgroup[] {
  return [
    ...new Set([...rescueTalkgroups(picture), ...picture.talkgroups.values()]),
  ];
}
