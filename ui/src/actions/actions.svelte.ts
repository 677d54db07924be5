// What a dispatcher does to members, and which of them the menu is open for. Each act says how it went.
import type {
  MemberId,
  MemberView,
  Place,
  Selector,
  Talkgroup,
} from "../api/generated/api";
import type { Hub } from "../api/hub";
import type { Spot } from "../controls/menu";
import type { Picture } from "../live/picture.svelte";
import type { Toasts } from "../shell/toasts.svelte";
import { listed } from "../shell/wording";

export const HIGHEST_RANK = 9;

export class Actions {
  menu = $state.raw<{ members: MemberId[]; at: Spot } | null>(null);
  /** Whom the user is being asked to confirm distress for. */
  raisingFor = $state<MemberId | null>(null);
  readonly #hub: Hub;
  readonly #picture: Picture;
  readonly #toasts: Toasts;

  constructor(hub: Hub, picture: Picture, toasts: Toasts) {
    this.#hub = hub;
    this.#picture = picture;
    this.#toasts = toasts;
  }

  /** On one of the selected, the menu is for them all. It never changes the selection, which is where the talk key points. */
  offer(member: MemberId, selected: ReadonlySet<MemberId>, at: Spot): void {
    this.menu = {
      members: selected.has(member) ? [...selected] : [member],
      at,
    };
  }

  async askPositions(who: Selector): Promise<void> {
    try {
      const { asked, hidden } = await this.#hub.requestPositions(who);
      this.#toasts.say(
        asked.length > 0 && hidden.length === 0 ? "good" : "warn",
        asked.length > 0
          ? `Asked ${this.#names(asked)} for a position`
          : "Nobody was asked for a position",
        hidden.length > 0
          ? [`Position sharing is denied to ${this.#names(hidden)}.`]
          : [],
      );
    } catch (error) {
      this.#toasts.failed("Nobody was asked for a position", error);
    }
  }

  stepRank(members: MemberView[], step: 1 | -1): Promise<void> {
    return this.#each(
      members,
      ({ id, floor_rank }) =>
        this.#hub.override(id, { floor_rank: (floor_rank ?? 0) + step }),
      (names) =>
        `${step > 0 ? "Raised" : "Lowered"} the floor rank of ${names}`,
      (names) => `The floor rank of ${names} was not changed`,
    );
  }

  handBack(members: MemberView[]): Promise<void> {
    return this.#each(
      members,
      ({ id }) => this.#hub.clearOverride(id),
      (names) => `Handed ${names} back to the zones`,
      (names) => `The override of ${names} still holds`,
    );
  }

  removeFrom(talkgroup: Talkgroup, members: MemberView[]): Promise<void> {
    return this.#each(
      members,
      ({ id }) => this.#hub.removeFromTalkgroup(talkgroup.id, id),
      (names) => `Removed ${names} from ${talkgroup.name}`,
      (names) => `Could not remove ${names} from ${talkgroup.name}`,
    );
  }

  async drop(members: MemberId[]): Promise<void> {
    try {
      await this.#hub.dropFromCall(members);
      this.#toasts.say("good", `Dropped ${this.#names(members)} from the call`);
    } catch (error) {
      this.#toasts.failed("Nobody was dropped from the call", error);
    }
  }

  async placeConsole(place: Place): Promise<void> {
    try {
      const [fault] = (await this.#hub.reportPosition(place)).rejected;
      if (fault) throw new Error(fault.detail);
      this.#toasts.say("good", "This console is on the map");
    } catch (error) {
      this.#toasts.failed("This console was not placed", error);
    }
  }

  /** One refusal does not stop the rest, and the dispatcher is told who is which. */
  async #each(
    members: MemberView[],
    act: (member: MemberView) => Promise<unknown>,
    done: (names: string) => string,
    failed: (names: string) => string,
  ): Promise<void> {
    const results = await Promise.allSettled(members.map(act));
    const those = (status: string) =>
      this.#names(
        members
          .filter((_, index) => results[index]?.status === status)
          .map(({ id }) => id),
      );
    const refusal = results.find((result) => result.status === "rejected");
    if (those("fulfilled")) this.#toasts.say("good", done(those("fulfilled")));
    if (refusal) this.#toasts.failed(failed(those("rejected")), refusal.reason);
  }

  #names(members: MemberId[]): string {
    return listed(members.map((id) => this.#picture.callsignOf(id)));
  }
}
