// The talk key: whom it reaches, whether it is down, and what became of the last press.
import type {
  MemberId,
  TalkState,
  Target,
  Transmission,
  Update,
} from "../api/generated/api";
import type { Backend } from "../backend/backend";
import { idSet } from "../live/by-id";
import type { Picture } from "../live/picture.svelte";
import type { Selection } from "../roster/selection.svelte";
import type { Channels } from "./channels.svelte";

type Key = Pick<Backend, "press" | "release">;

/** A refusal outlives the press, as the key is often let go before the reason is read. */
const SETBACK_MS = 8000;

export class Talk {
  state = $state.raw<TalkState>({ state: "idle" });
  level = $state(0);
  setback = $state<string | null>(null);
  /** Those who called privately and have not been answered or dismissed, latest first. */
  callers = $state.raw<MemberId[]>([]);
  /** Fixed at the press: a click made while talking must not seem to redirect the speech. */
  #held = $state.raw<Target | null>(null);
  #online = false;
  #setbackTimer: ReturnType<typeof setTimeout> | undefined;
  readonly #key: Key;
  readonly #picture: Picture;
  readonly #selection: Selection;
  readonly #channels: Channels;

  constructor(
    key: Key,
    picture: Picture,
    selection: Selection,
    channels: Channels,
  ) {
    this.#key = key;
    this.#picture = picture;
    this.#selection = selection;
    this.#channels = channels;
  }

  /** The selection, privately; otherwise the selected talkgroup. */
  get target(): Target | null {
    if (this.#held) return this.#held;
    const members = this.#selection.members
      .map(({ id }) => id)
      .filter((id) => id !== this.#picture.meId);
    if (members.length > 0) return { members };
    if (this.#orphaned) return null;
    const talkgroup = this.#channels.selected;
    return talkgroup && { talkgroup: talkgroup.id };
  }

  /** What was meant for a member who has been removed must not go out on a talkgroup. */
  get #orphaned(): boolean {
    return this.#selection.ids.size > this.#selection.members.length;
  }

  get transmission(): Transmission | undefined {
    return this.state.state === "talking"
      ? this.#picture.transmissions.get(this.state.transmission)
      : undefined;
  }

  press(): void {
    if (this.#held) return;
    const to = this.target;
    if (!this.#online)
      return this.#report("There is no connection to the hub.");
    if (!to && this.#orphaned) {
      this.#selection.clear();
      return this.#report("The member you had selected has been removed.");
    }
    if (!to)
      return this.#report(
        "Select a member, or add a talkgroup, to have someone to talk to.",
      );
    this.setback = null;
    this.#held = to;
    this.#key.press(to);
  }

  release(): void {
    if (!this.#held) return;
    this.#held = null;
    this.#key.release();
  }

  setOnline(online: boolean): void {
    this.#online = online;
    if (online || !this.#held) return;
    this.release();
    this.#report("The connection to the hub was lost.");
  }

  became(state: TalkState): void {
    this.state = state;
    if (state.state !== "talking") this.level = 0;
    if ("detail" in state) this.#report(state.detail);
    if (state.state === "talking" && this.#held && "members" in this.#held) {
      this.dismiss(this.#held.members);
    }
  }

  follow(update: Update): void {
    if (update.type !== "transmission" || "talkgroup" in update.to) return;
    const { meId } = this.#picture;
    const forMe =
      meId !== null &&
      update.member !== meId &&
      update.to.members.includes(meId);
    if (forMe) this.callers = [...idSet([update.member, ...this.callers])];
  }

  dismiss(callers: MemberId[]): void {
    this.callers = this.callers.filter((caller) => !callers.includes(caller));
  }

  #report(setback: string): void {
    this.setback = setback;
    clearTimeout(this.#setbackTimer);
    this.#setbackTimer = setTimeout(() => (this.setback = null), SETBACK_MS);
  }
}
