// Whom a press of the key is for, and who among them does not hear it.
import type { MemberId, MemberView, Target } from "../api/generated/api";
import { lookUp } from "../live/by-id";
import type { Picture } from "../live/picture.svelte";
import { listed } from "../shell/wording";

function chosenBy(to: Target, picture: Picture): MemberView[] {
  const ids =
    "talkgroup" in to
      ? (picture.talkgroups.get(to.talkgroup)?.members ?? [])
      : to.members;
  return lookUp(picture.members, ids).filter(({ id }) => id !== picture.meId);
}

export function targetName(to: Target, picture: Picture): string {
  if ("talkgroup" in to)
    return picture.talkgroups.get(to.talkgroup)?.name ?? "A former talkgroup";
  return listed(chosenBy(to, picture).map(({ callsign }) => callsign));
}

/** Before the hub has named an audience, the members' capabilities foretell it. */
export function unreached(
  to: Target,
  picture: Picture,
  audience?: MemberId[],
): string[] {
  const hearing = audience && new Set(audience);
  return chosenBy(to, picture).flatMap(
    ({ id, callsign, connected, capabilities }) => {
      if (!connected) return [`${callsign} (offline)`];
      if (hearing ? hearing.has(id) : capabilities.listen) return [];
      return [
        `${callsign} (${capabilities.listen ? "left out by the hub" : "may not listen"})`,
      ];
    },
  );
}
