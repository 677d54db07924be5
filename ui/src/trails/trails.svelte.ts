// The trails on show: what the hub remembers of each member's way, and every fix since.
import type { MemberId, Position } from "../api/generated/api";
import type { Hub } from "../api/hub";
import type { Picture } from "../live/picture.svelte";
import type { Toasts } from "../shell/toasts.svelte";
import { extended } from "./trail";

export class Trails {
  shown = $state.raw<Record<MemberId, Position[]>>({});
  readonly #hub: Hub;
  readonly #picture: Picture;
  readonly #toasts: Toasts;

  constructor(hub: Hub, picture: Picture, toasts: Toasts) {
    this.#hub = hub;
    this.#picture = picture;
    this.#toasts = toasts;
    picture.positions.watch((member, fix) => this.#extend(member, [fix]));
  }

  async show(member: MemberId): Promise<void> {
    // On show before the answer, so that a fix which overtakes it is not lost.
    this.shown = { [member]: [], ...this.shown };
    try {
      this.#extend(member, await this.#hub.trail(member));
    } catch (error) {
      this.hide([member]);
      this.#toasts.failed(
        `The trail of ${this.#picture.callsignOf(member)} cannot be shown`,
        error,
      );
    }
  }

  hide(members: MemberId[]): void {
    if (!members.some((member) => member in this.shown)) return;
    this.shown = Object.fromEntries(
      Object.entries(this.shown).filter(([id]) => !members.includes(id)),
    );
  }

  /** Fills in what was missed while the link was down. */
  catchUp(): void {
    for (const member of Object.keys(this.shown)) {
      if (this.#picture.members.has(member)) void this.show(member);
      else this.hide([member]);
    }
  }

  #extend(member: MemberId, fixes: Position[]): void {
    const trail = this.shown[member];
    if (trail) this.shown = { ...this.shown, [member]: extended(trail, fixes) };
  }
}
