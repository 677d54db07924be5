// From a scanned code, or the token kept from last time, to a working page.
import { Attempt } from "../../api/attempt.svelte";
import { Problem } from "../../api/problem";
import { badgeIn } from "../../badges/link";
import { eraseEverything, forgetMember } from "../device/erase";
import { beTheOnlyTab } from "../device/only-tab";
import { Field } from "../field.svelte";
import { keptTicket } from "../guest/ticket";
import { keptToken, seal } from "../link/keepsake";
import { request } from "../link/requests";
import { FieldHub } from "../link/routes";
import { Handset } from "../talk/handset.svelte";
import { bidFarewell, lastFarewell, type Farewell } from "./farewell";
import {
  dropInvitation,
  invitationIn,
  takeInvitation,
  type Invitation,
} from "./invitation";

const NO_LINK = "That is not a join link. It ends in #code= and a long code.";
const UNREACHABLE =
  "The hub cannot be reached. Check that this phone is on the command post's network, and try again.";

export class Door {
  field = $state.raw<Field | null>(null);
  /** The badge whose code opened this page. It is read before the address is cleared. */
  readonly badge = badgeIn(location.hash);
  invitation = $state.raw<Invitation | null>(takeInvitation());
  farewell = $state<Farewell | null>(lastFarewell());
  /** The code was used, has expired, or never was one. */
  spent = $state(false);
  readonly joining = new Attempt();
  /** Whether a guest's request from this phone awaits its answer. */
  readonly hasApplied = keptTicket.read() !== null;
  readonly hasJoined = keptToken.read() !== null;
  /** Made before the tap on Join, for a browser gives sound only to what exists at a tap. */
  readonly #handset = new Handset();

  constructor() {
    const { invitation } = this;
    const isOwn =
      invitation &&
      "token" in invitation &&
      invitation.token === keptToken.read();
    if (isOwn || !(invitation || this.farewell || this.hasApplied))
      this.carryOn();
    window.addEventListener("hashchange", () => {
      if (invitationIn(location.hash)) location.reload();
      const badge = badgeIn(location.hash);
      if (!badge) return;
      history.replaceState(null, "", location.pathname);
      this.field?.showCard(badge);
    });
  }

  /** With the token that is kept, if there is one. */
  carryOn(): void {
    const token = keptToken.read();
    if (token) this.#enter(token);
  }

  paste(link: string): void {
    this.invitation = invitationIn(link);
    this.joining.problem = this.invitation ? null : new Problem(NO_LINK);
  }

  /** The code is used only now, so a scanner's preview of the link does not use it up. */
  async join(callsign: string): Promise<void> {
    const { invitation } = this;
    if (!invitation || "guest" in invitation) return;
    await this.joining.run(async () => {
      const token = await this.#redeem(invitation, callsign.trim());
      if (token) await this.enterWith(token);
    });
  }

  async enterWith(token: string): Promise<void> {
    // What one member left waiting must not go out in the name of another.
    if (token !== keptToken.read()) await forgetMember();
    keptToken.write(token);
    this.#enter(token);
  }

  async #redeem(
    invitation: Exclude<Invitation, { guest: string }>,
    callsign: string,
  ) {
    if ("token" in invitation) return invitation.token;
    const hub = new FieldHub({ request: (asked) => request(null, asked) });
    try {
      const { code, asksCallsign } = invitation;
      return (await hub.join(asksCallsign ? { code, callsign } : { code }))
        .token;
    } catch (error) {
      const { status } = Problem.of(error);
      if (status !== 404) throw status ? error : new Problem(UNREACHABLE);
      dropInvitation();
      this.invitation = null;
      this.spent = true;
      return null;
    }
  }

  #enter(token: string): void {
    dropInvitation();
    keptTicket.write(null);
    beTheOnlyTab(() => void this.#leave("elsewhere"));
    this.field = new Field(token, this.#handset, (wiped) =>
      this.#leave(wiped ? "wiped" : "unknown"),
    );
    if (this.badge) this.field.showCard(this.badge);
  }

  async #leave(farewell: Farewell): Promise<void> {
    seal();
    this.field?.stop();
    if (farewell === "wiped") await eraseEverything();
    if (farewell === "unknown") await forgetMember();
    bidFarewell(farewell);
  }
}
