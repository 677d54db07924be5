// What a join link holds, and getting it out of the address bar.
import { isWellFormed } from "../../backend/token";

export type Invitation =
  | { token: string }
  | { guest: string }
  | { code: string; asksCallsign: boolean };

/** In a link, or in its fragment alone. */
export function invitationIn(link: string): Invitation | null {
  const fragment = new URLSearchParams(link.trim().split("#")[1]);
  const [code, token] = [fragment.get("code"), fragment.get("token")];
  const guest = fragment.get("guest");
  if (guest) return { guest };
  if (code) return { code, asksCallsign: fragment.get("ask") === "callsign" };
  return token && isWellFormed(token) ? { token } : null;
}

/** The history entry keeps it through a reload, where it cannot be bookmarked or read over a shoulder. */
export function takeInvitation(): Invitation | null {
  const link: unknown = location.hash || history.state?.link;
  const invitation = typeof link === "string" ? invitationIn(link) : null;
  if (location.hash)
    history.replaceState(invitation && { link }, "", location.pathname);
  return invitation;
}

export function dropInvitation(): void {
  history.replaceState(null, "");
}
