// Whom the key talks to: the owner's choice, unless a caller, a distress or a zone says otherwise.
import type {
  MemberId,
  Policy,
  Target,
  Transmission,
} from "../../api/generated/api";
import { isAnnouncement, isPrivate } from "../../live/calls";
import type { Picture } from "../../live/picture.svelte";
import { isText, Keepsake } from "../link/keepsake";
import {
  channelsOf,
  privateChannel,
  whyNoCall,
  type Channel,
} from "./channels";

/** As on a radio, the key answers a private call for a while after it, and then goes back. */
export const ANSWER_MS = 15_000;

const kept = new Keepsake<string>("channel", isText);

export class Dial {
  #chosen = $state(kept.read());
  #caller = $state<MemberId | null>(null);
  /** What the owner has picked since their distress began. */
  #chosenInDistress = $state.raw<{ alert: string; key: string } | null>(null);
  /** Where the key went down. A call that comes in must not seem to take over the owner's own. */
  #inUse = $state.raw<Channel | null>(null);
  #answering = $state(false);
  #lastCallMs = 0;
  readonly #picture: Picture;
  readonly #policy: () => Policy | null;

  constructor(picture: Picture, policy: () => Policy | null) {
    this.#picture = picture;
    this.#policy = policy;
  }

  /** The caller comes last, so that no button moves from under a finger. */
  get channels(): Channel[] {
    const usual = channelsOf(this.#picture);
    return this.#answer ? [...usual, this.#answer] : usual;
  }

  get current(): Channel {
    const { channels } = this;
    const named = (key?: string | null) =>
      channels.find((one) => one.key === key);
    const distress = this.#policy()?.distress;
    const picked = this.#chosenInDistress;
    const [dispatch, firstGroup] = channels as [Channel, ...Channel[]];
    const usual =
      named(this.#chosen) ??
      (firstGroup?.kind === "group" ? firstGroup : dispatch);
    const wanted = [
      this.#answering ? this.#answer : null,
      distress && picked?.alert === distress.alert ? named(picked.key) : null,
      named(distress?.talkgroup),
      usual,
      ...channels,
    ];
    return (
      this.#inUse ?? wanted.find((one) => one && !this.whyNot(one)) ?? usual
    );
  }

  get isAnswering(): boolean {
    return this.current.key === this.#answer?.key;
  }

  get #answer(): Channel | null {
    return this.#caller ? privateChannel([this.#caller], this.#picture) : null;
  }

  whyNot(channel: Channel): string | null {
    return whyNoCall(channel, this.#policy(), this.#picture);
  }

  choose({ key }: Channel): void {
    const distress = this.#policy()?.distress;
    this.#answering = key === this.#answer?.key;
    if (this.#answering) return;
    if (distress) this.#chosenInDistress = { alert: distress.alert, key };
    else kept.write((this.#chosen = key));
  }

  /** Gives whom to call, and stays there until `putDown`. */
  pickUp(): Target {
    this.#inUse = null;
    const channel = this.current;
    // Once it has been used, a new talkgroup must not take its place unasked.
    if (!this.#chosen && channel.kind === "group" && !this.#policy()?.distress)
      this.choose(channel);
    this.#inUse = channel;
    return channel.to;
  }

  putDown(): void {
    if (this.isAnswering) this.#lastCallMs = Date.now();
    this.#inUse = null;
  }

  heard(call: Transmission): void {
    if (!this.#callsMe(call)) return;
    this.#caller = call.member;
    this.#lastCallMs = Date.now();
    // A mayday must reach the whole rescue, whoever called last.
    this.#answering = !this.#policy()?.distress;
  }

  /** To be called every second. */
  tick(): void {
    const calls = [...this.#picture.transmissions.values()];
    const goesOn =
      calls.some((call) => this.#callsMe(call)) ||
      (this.#inUse && this.isAnswering);
    if (goesOn) this.#lastCallMs = Date.now();
    else if (Date.now() - this.#lastCallMs > ANSWER_MS) this.hangUp();
  }

  hangUp(): void {
    this.#caller = null;
    this.#answering = false;
  }

  #callsMe(call: Transmission): boolean {
    const { meId } = this.#picture;
    const spoken =
      !isAnnouncement(call) && !call.remote && call.member !== meId;
    return spoken && isPrivate(call) && call.audience.includes(meId ?? "");
  }
}
