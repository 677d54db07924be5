// Finds whom a new message could go to, by a part of their name.
import type { Recipient } from "../api/generated/api";
import type { Picture } from "../live/picture.svelte";
import { search } from "../roster/search";
import { count } from "../shell/wording";

export function findRecipients(query: string, picture: Picture): Recipient[] {
  const wanted = query.trim().toLowerCase();
  const matches = ({ name }: { name: string }) =>
    name.toLowerCase().includes(wanted);
  return [
    ...[...picture.talkgroups.values()]
      .filter(matches)
      .map(({ id }) => ({ talkgroup: id })),
    ...[...picture.zones.values()]
      .filter(matches)
      .map(({ id }) => ({ zone: id })),
    ...search(picture.roster, query)
      .filter(({ id }) => id !== picture.meId)
      .map(({ id }) => ({ members: [id] })),
  ];
}

/** Who would get a message that was sent now. */
export function reachInWords(to: Recipient, picture: Picture): string {
  if ("zone" in to) return `Zone · ${picture.inside(to.zone).length} inside`;
  if ("talkgroup" in to) {
    const members = picture.talkgroups.get(to.talkgroup)?.members ?? [];
    return `Talkgroup · ${count(members.length, "member")}`;
  }
  const away = to.members.filter((id) => {
    const member = picture.members.get(id);
    // TAK takes messages, though it cannot hear a call.
    return !member?.connected && !member?.devices.some(({ online }) => online);
  });
  if (to.members.length === 1)
    return away.length > 0 ? "Offline: messages wait for them" : "Private";
  const size = count(to.members.length, "member");
  return away.length > 0 ? `${size} · ${away.length} offline` : size;
}
