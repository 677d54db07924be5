// What a badge's QR code holds. It opens nothing by itself: whoever scans it sees what they may see anyway.
import type { MemberId } from "../api/generated/api";

export interface Badge {
  member: MemberId;
  /** Members' ids repeat from hub to hub. */
  hub: string;
}

export const FOREIGN_BADGE = "This badge was printed by another hub.";

export function badgeLink(origin: string, { member, hub }: Badge): string {
  const fragment = new URLSearchParams({ card: member, hub });
  return `${origin.replace(/\/$/, "")}/field#${fragment}`;
}

/** In a link, or in its fragment alone. */
export function badgeIn(text: string): Badge | null {
  const fragment = new URLSearchParams(text.trim().split("#")[1]);
  const [member, hub] = [fragment.get("card"), fragment.get("hub")];
  return member && hub ? { member, hub } : null;
}
