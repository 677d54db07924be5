// The other zones that hold for a zone's members, and which of two wins.
import type { MemberView, Zone, ZoneId } from "../api/generated/api";
import type { ById } from "../live/by-id";
import { listed } from "../shell/wording";
import { ALL_CAPABILITIES, CAPABILITIES } from "./capabilities";
import type { Rules } from "./draft";

export interface Overlap {
  other: Zone;
  shared: number;
  verdict: string;
}

function verdictOf(ours: Rules, other: Zone, disputed: string[]): string {
  const over =
    disputed.length > 0
      ? ` on ${listed(disputed)}`
      : ", but they do not disagree";
  if (ours.priority === other.priority)
    return disputed.length > 0
      ? `Equal priority, so deny wins${over}`
      : "Equal priority, and they do not disagree";
  const winner = ours.priority > other.priority ? "This zone" : other.name;
  return `${winner} ${disputed.length > 0 ? "wins" : "would win"}${over}`;
}

export function overlapsOf(
  id: ZoneId,
  rules: Rules,
  members: MemberView[],
  zones: ById<Zone>,
): Overlap[] {
  const found = new Map<Zone, { shared: number; disputed: Set<string> }>();
  for (const member of members) {
    const holding = (zone: ZoneId, of: Rules) =>
      member.zones.includes(zone) ? of.capabilities : of.outside;
    for (const otherId of [...member.zones, ...member.outside]) {
      const other = zones.get(otherId);
      if (!other || otherId === id) continue;
      const tally = found.get(other) ?? { shared: 0, disputed: new Set() };
      found.set(other, tally);
      tally.shared++;
      const [ours, theirs] = [holding(id, rules), holding(otherId, other)];
      for (const name of ALL_CAPABILITIES) {
        if (name in theirs && ours[name] === !theirs[name])
          tally.disputed.add(CAPABILITIES[name].thing);
      }
    }
  }
  return [...found]
    .map(([other, { shared, disputed }]) => ({
      other,
      shared,
      verdict: verdictOf(rules, other, [...disputed]),
    }))
    .sort((a, b) => b.shared - a.shared);
}
