// What a dispatcher has opened on this phone. The microphone is open only while the screen can show it.
import type { Opening, Policy, Remote, Update } from "../../api/generated/api";
import type { Picture } from "../../live/picture.svelte";
import type { Handset } from "../talk/handset.svelte";

export class Openings {
  /** The ends of those that the owner has stopped, which the hub may not know yet. */
  #stopped = $state.raw<string[]>([]);
  /** The end of the opening that has had its press. One that was cut or refused gets no second. */
  #pressed: string | null = null;
  readonly #picture: Picture;
  readonly #handset: Handset;
  readonly #policy: () => Policy | null;

  constructor(picture: Picture, handset: Handset, policy: () => Policy | null) {
    this.#picture = picture;
    this.#handset = handset;
    this.#policy = policy;
  }

  /** It ends on time even if the hub cannot say so. */
  of(what: Remote): Opening | null {
    const opening = this.#policy()?.remote?.[what];
    if (!opening || this.#stopped.includes(opening.until)) return null;
    return Date.parse(opening.until) > this.#picture.nowMs ? opening : null;
  }

  stop(): void {
    const open = Object.values(this.#policy()?.remote ?? {});
    this.#stopped = open.map(({ until }) => until);
    this.#handset.closeForDispatcher();
  }

  follow(update: Update): void {
    if (update.type === "transmission_ended" && update.reason === "preempted")
      this.#pressed = null;
  }

  /** `possible` is whether there is a link, and a screen to show it on. */
  settle(possible: boolean): void {
    const handset = this.#handset;
    const opening = this.of("microphone");
    if (!opening || !possible || handset.held) {
      this.#pressed = null;
      handset.closeForDispatcher();
    } else if (
      this.#pressed !== opening.until &&
      !handset.radio.transmitter.keyed
    ) {
      this.#pressed = opening.until;
      handset.openForDispatcher();
    }
  }
}
