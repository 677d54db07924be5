// Whom a press of the key is for, and who among them does not hear it.
import type {
  MemberId,
  MemberView,
  TalkgroupId,
  Target,
} from "../api/generated/api";
import { idSet, lookUp } from "../live/by-id";
import { contactWith } from "../joining/contact";
import type { Picture } from "../live/picture.svelte";
import { listed } from "../shell/wording";

export function talkgroupsIn(to: Target): TalkgroupId[] {
  if ("talkgroup" in to) return [to.talkgroup];
  return "talkgroups" in to ? to.talkgroups : [];
}

/** The talkgroups that are named, and then those that a patch brings along. */
function carriedOn(to: Target, picture: Picture): TalkgroupId[] {
  const named = talkgroupsIn(to);
  const patches = lookUp(picture.talkgroups, named).map(({ patch }) => patch);
  const patched = [...picture.talkgroups.values()]
    .filter(({ patch }) => patch && patches.includes(patch))
    .map(({ id }) => id);
  return [...idSet([...named, ...patched])];
}

function idsIn(to: Target, picture: Picture): Iterable<MemberId> {
  if ("members" in to) return to.members;
  if ("everyone" in to) return picture.members.keys();
  const talkgroups = lookUp(picture.talkgroups, carriedOn(to, picture));
  return idSet(talkgroups.flatMap(({ members }) => members));
}

function chosenBy(to: Target, picture: Picture): MemberView[] {
  return lookUp(picture.members, idsIn(to, picture)).filter(
    ({ id }) => id !== picture.meId,
  );
}

export function targetName(to: Target, picture: Picture): string {
  if ("everyone" in to) return "Everyone";
  if ("recorder" in to) return "Nobody hears this";
  return listed(
    "members" in to
      ? chosenBy(to, picture).map(({ callsign }) => callsign)
      : carriedOn(to, picture).map((id) => picture.talkgroupName(id)),
  );
}

/** Before the hub has named an audience, the members' capabilities foretell it. */
export function unreached(
  to: Target,
  picture: Picture,
  audience?: MemberId[],
): string[] {
  const hearing = audience && new Set(audience);
  return chosenBy(to, picture).flatMap((member) => {
    const { id, callsign, capabilities } = member;
    const contact = contactWith(member, picture.nowMs);
    if (contact === "offline") return [`${callsign} (offline)`];
    if (contact === "no_voice") return [`${callsign} (no voice)`];
    if (hearing ? hearing.has(id) : capabilities.listen) return [];
    return [
      `${callsign} (${capabilities.listen ? "left out by the hub" : "may not listen"})`,
    ];
  });
}
