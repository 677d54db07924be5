// Answers "why can't this unit talk?" in words.
import type { Capability, MemberView, Zone } from "../api/generated/api";
import { lookUp, type ById } from "../live/by-id";
import { listed } from "../shell/wording";
import { ALL_CAPABILITIES, CAPABILITIES } from "../zones/capabilities";

export function causeInWords(
  member: MemberView,
  capability: Capability,
  zones: ById<Zone>,
): string {
  const cause = member.causes[capability];
  if (cause?.kind === "zone")
    return `while in ${zones.get(cause.zone)?.name ?? "a zone"}`;
  if (cause?.kind === "no_fix") return "as there is no recent fix";
  return "by role";
}

/** What zones have taken from the member, one entry for each zone that takes anything. */
export function restrictions(
  member: MemberView,
  zones: ById<Zone>,
): { loss: string; zone: Zone }[] {
  return lookUp(zones, member.zones).flatMap((zone) => {
    const things = ALL_CAPABILITIES.filter((capability) => {
      const cause = member.causes[capability];
      return (
        !member.capabilities[capability] &&
        cause?.kind === "zone" &&
        cause.zone === zone.id
      );
    }).map((capability) => CAPABILITIES[capability].thing);
    return things.length > 0
      ? [{ loss: `No ${listed(things, 2).replace(" and ", " or ")}`, zone }]
      : [];
  });
}
