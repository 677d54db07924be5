// Finds members as the user types: every word must appear in the callsign, the discipline or a searched card field.
import type { MemberView } from "../api/generated/api";
import { fieldText } from "../cards/fields";
import { folded, wordsOf } from "../search/matching";

const SEARCHED = [
  "name",
  "agency",
  "skills",
  "title",
  "rank",
  "assignment",
  "certificates",
];

const haystacks = new WeakMap<MemberView, string>();

function haystack(member: MemberView): string {
  let text = haystacks.get(member);
  if (text === undefined) {
    const fields = SEARCHED.map((field) => fieldText(member.card, field));
    text = folded([member.callsign, member.discipline, ...fields].join("\n"));
    haystacks.set(member, text);
  }
  return text;
}

export function search(members: MemberView[], query: string): MemberView[] {
  const words = wordsOf(query);
  const matches = members.filter((member) =>
    words.every((word) => haystack(member).includes(word)),
  );
  // Whoever types "Engine 4" means that unit, not every engine with a 4 on its card.
  const phrase = words.join(" ");
  const named =
    words.length > 1
      ? matches.filter(({ callsign }) => folded(callsign).includes(phrase))
      : [];
  return named.length > 0 ? named : matches;
}
