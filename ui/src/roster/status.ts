// The one line under a callsign: whatever the dispatcher most needs to know about the member now.
import type { MemberView } from "../api/generated/api";
import { ROLES } from "../cards/disciplines";
import { fieldText } from "../cards/fields";
import type { Picture } from "../live/picture.svelte";
import { capitalised } from "../shell/wording";

export interface Status {
  text: string;
  tone: "good" | "accent" | "warn" | "dim";
}

function talkingStatus(member: MemberView, picture: Picture): string {
  const to = [...picture.transmissions.values()].find(
    (running) => running.member === member.id,
  )?.to;
  const talkgroup =
    to && "talkgroup" in to ? picture.talkgroups.get(to.talkgroup) : null;
  return talkgroup ? `Talking on ${talkgroup.name}` : "Talking privately";
}

export function statusOf(member: MemberView, picture: Picture): Status {
  if (picture.talking.has(member.id))
    return { text: talkingStatus(member, picture), tone: "good" };
  if (picture.addressed.has(member.id))
    return { text: "Hearing a private call", tone: "accent" };
  if (member.capabilities.report_location === false)
    return { text: "Position is hidden", tone: "dim" };
  const fix = picture.fixOf(member);
  if (fix?.stale) return { text: "Position is stale", tone: "warn" };
  if (fix?.doubtful) return { text: "Position is doubtful", tone: "warn" };
  if (member.id === picture.meId) return { text: "You", tone: "dim" };
  const facts = [
    capitalised(fieldText(member.card, "availability")),
    fieldText(member.card, "name"),
  ];
  return {
    text: facts.filter(Boolean).join(" · ") || ROLES[member.role],
    tone: "dim",
  };
}
