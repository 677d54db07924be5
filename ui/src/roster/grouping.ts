// The roster's rows: each member once, under the zone that says most about where they are.
import type { MemberId, MemberView, Zone } from "../api/generated/api";
import { dispatches } from "../cards/disciplines";
import { lookUp, type ById } from "../live/by-id";
import { byImportance } from "../zones/appearance";
import { isPlace } from "../zones/shape";

export type Row =
  | { id: string; heading: string; size: number }
  | { id: string; member: MemberView };

function placeOf(member: MemberView, zones: ById<Zone>): string {
  const [zone] = lookUp(zones, member.zones).filter(isPlace).sort(byImportance);
  if (zone) return zone.id;
  if (member.position) return "elsewhere";
  return dispatches(member.role) ? "dispatch" : "unplaced";
}

export function rosterRows(
  members: MemberView[],
  zones: ById<Zone>,
  distressed: ReadonlySet<MemberId> = new Set(),
): Row[] {
  const places = [
    ...[...zones.values()].sort(byImportance),
    { id: "elsewhere", name: zones.size > 0 ? "Elsewhere" : "On the map" },
    { id: "unplaced", name: "No position" },
    { id: "dispatch", name: "Dispatch" },
  ];
  const groups = new Map(places.map(({ id }): [string, Row[]] => [id, []]));
  const urgency = ({ id }: MemberView) => Number(distressed.has(id));
  for (const member of [...members].sort((a, b) => urgency(b) - urgency(a))) {
    groups.get(placeOf(member, zones))?.push({ id: member.id, member });
  }
  return places.flatMap(({ id, name }) => {
    const rows = groups.get(id) ?? [];
    return rows.length > 0
      ? [{ id: `group-${id}`, heading: name, size: rows.length }, ...rows]
      : [];
  });
}
