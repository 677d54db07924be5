// Who is meant by what a scanner, or a dispatcher, has typed at the check-in board.
import type { MemberView } from "../api/generated/api";
import type { Hub } from "../api/hub";
import { Problem } from "../api/problem";
import { holderOf } from "../badges/holder";
import { badgeIn } from "../badges/link";
import { fieldText } from "../cards/fields";
import type { Picture } from "../live/picture.svelte";
import { folded, wordsOf } from "../search/matching";
import { listed } from "../shell/wording";

/** Never a guess: checking the wrong person out would end the search for them. */
export async function identify(
  text: string,
  picture: Picture,
  hub: Hub,
): Promise<{ member: MemberView; badge: boolean }> {
  const badge = badgeIn(text);
  if (badge) {
    const member = holderOf(badge, picture);
    if (member instanceof Problem) throw member;
    return { member, badge: true };
  }

  const wanted = folded(text.trim());
  const hasNumber = ({ card }: MemberView) =>
    folded(fieldText(card, "badge_number")) === wanted;
  const named = picture.roster.filter(
    ({ callsign }) => folded(callsign) === wanted,
  );
  let numbered = picture.roster.filter(hasNumber);
  if (named.length + numbered.length === 0) {
    // The stream lacks a number that is disclosed only for the moment.
    const words = wordsOf(text).map((word) => `badge_number:${word}`);
    const { items } = await hub.cards.directory({ q: words.join(" ") });
    numbered = items.map(({ member }) => member).filter(hasNumber);
  }

  const found = [...new Set([...numbered, ...named])];
  const [member, other] = found;
  if (!member)
    throw new Problem(`Nobody has the badge number or callsign “${text}”.`);
  if (other)
    throw new Problem(
      `“${text}” could be ${listed(
        found.map(({ callsign }) => callsign),
        3,
        "or",
      )}. Scan the QR code, or use the button in their row.`,
    );
  return { member, badge: numbered.length > 0 };
}
