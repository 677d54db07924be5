// Who is inside each zone, as the hub has judged it.
import type { MemberView, ZoneId } from "../api/generated/api";
import type { ById } from "./by-id";

export function occupantsByZone(
  members: Iterable<MemberView>,
): ById<MemberView[]> {
  const occupants = new Map<ZoneId, MemberView[]>();
  for (const member of members) {
    for (const zone of member.zones) {
      const inside = occupants.get(zone);
      if (inside) inside.push(member);
      else occupants.set(zone, [member]);
    }
  }
  return occupants;
}
