// The talk key: whom it reaches, whether it is down or latched, and what became of the last press.
import type { TalkState, Target, Transmission } from "../api/generated/api";
import type { Backend } from "../backend/backend";
import type { Picture } from "../live/picture.svelte";
import type { Selection } from "../roster/selection.svelte";
import type { Channels } from "./channels.svelte";

type Radio = Pick<Backend, "press" | "release">;

/** A refusal outlives the press, as the key is often let go before the reason is read. */
const SETBACK_MS = 8000;
const COUNTDOWN_S = 10;

export class Talk {
  state = $state.raw<TalkState>({ state: "idle" });
  setback = $state<string | null>(null);
  /** Counts down the last seconds before the hub's time limit. */
  secondsLeft = $state<number | null>(null);
  /** Whom the global key is down for, if it is. */
  outside = $state.raw<Target | null>(null);
  /** Fixed at the press: a click made while talking must not seem to redirect the speech. */
  #held = $state.raw<{ to: Target; latched: boolean } | null>(null);
  #online = false;
  #setbackTimer: ReturnType<typeof setTimeout> | undefined;
  #countdownTimer: ReturnType<typeof setTimeout> | undefined;
  readonly #radio: Radio;
  readonly #picture: Picture;
  readonly #selection: Selection;
  readonly #channels: Channels;
  readonly #latches: () => boolean;

  constructor(
    radio: Radio,
    picture: Picture,
    selection: Selection,
    channels: Channels,
    latches: () => boolean,
  ) {
    this.#radio = radio;
    this.#picture = picture;
    this.#selection = selection;
    this.#channels = channels;
    this.#latches = latches;
  }

  /** Whom the next press is for: the selection, privately; otherwise what is chosen on the strip. */
  get aim(): Target | null {
    const members = this.#selection.members
      .filter(({ id, sensor }) => id !== this.#picture.meId && !sensor)
      .map(({ id }) => id);
    if (members.length > 0) return { members };
    return this.#orphaned ? null : this.#channels.target;
  }

  /** Whom a key is down for, if one is. */
  get keyed(): Target | null {
    return this.#held?.to ?? this.outside;
  }

  get target(): Target | null {
    return this.keyed ?? this.aim;
  }

  /** Whether the next press of any key ends the transmission. */
  get latched(): boolean {
    return this.#held?.latched ?? (this.outside !== null && this.#latches());
  }

  /** The global key's command can latch it whatever the setting, so the page cannot tell a held one apart. */
  get handsFree(): boolean {
    return this.latched || this.outside !== null;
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

  /** A key goes down. With a target of its own it is an instant transmit. */
  press(to = this.aim): void {
    if (this.latched) return this.unlatch();
    if (this.keyed) return;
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
    this.#held = { to, latched: this.#latches() };
    this.#radio.press(to);
  }

  /** A key comes up. */
  lift(): void {
    if (!this.latched) this.release();
  }

  /** Ends a press made in this window, latched or not. */
  release(): void {
    if (!this.#held) return;
    this.#held = null;
    this.#radio.release();
  }

  /** Also ends one that the global key latched. */
  unlatch(): void {
    if (this.#held) this.release();
    else this.#radio.release();
  }

  setOnline(online: boolean): void {
    this.#online = online;
    if (online || !this.#held) return;
    this.release();
    this.#report("The connection to the hub was lost.");
  }

  became(state: TalkState): void {
    this.state = state;
    this.#countDown(state.state === "talking" ? state.limit_ms : null);
    if (state.state !== "idle") this.setback = null;
    if (!("detail" in state)) return;
    this.#report(state.detail);
    if (this.#held?.latched) this.release();
  }

  #countDown(limitMs: number | null): void {
    clearTimeout(this.#countdownTimer);
    this.secondsLeft = null;
    if (limitMs === null) return;
    const endsAtMs = Date.now() + limitMs;
    const tick = () => {
      const leftS = Math.max(0, Math.ceil((endsAtMs - Date.now()) / 1000));
      if (leftS <= COUNTDOWN_S) this.secondsLeft = leftS;
      this.#countdownTimer = setTimeout(tick, 250);
    };
    tick();
  }

  #report(setback: string): void {
    this.setback = setback;
    clearTimeout(this.#setbackTimer);
    this.#setbackTimer = setTimeout(() => {
      this.setback = null;
      // A key let go while queued ends as refused, and no later key-up will clear that.
      if (!this.keyed && "detail" in this.state) this.state = { state: "idle" };
    }, SETBACK_MS);
  }
}
