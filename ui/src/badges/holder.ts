// Whose badge was scanned.
import type { MemberView } from "../api/generated/api";
import { Problem } from "../api/problem";
import type { Picture } from "../live/picture.svelte";
import { FOREIGN_BADGE, type Badge } from "./link";

export function holderOf(badge: Badge, picture: Picture): MemberView | Problem {
  if (badge.hub !== picture.hubId) return new Problem(FOREIGN_BADGE);
  return (
    picture.members.get(badge.member) ??
    new Problem("The holder of this badge is no longer a member.")
  );
}
