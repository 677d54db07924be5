// The call that a tap plays again: the oldest that was missed, or else the last that was heard.
import type { Recording, Update } from "../../api/generated/api";
import { Problem } from "../../api/problem";
import { MissedCalls } from "../../backend/missed";
import type { Picture } from "../../live/picture.svelte";
import type { FieldHub } from "../link/routes";
import type { Handset } from "./handset.svelte";

export class LastCall {
  /** Oldest first. */
  missed = $state.raw<Recording[]>([]);
  #heard = $state.raw<Recording | null>(null);
  #played = $state.raw<Recording | null>(null);
  #asked = 0;
  /** The ids of the calls on the air that are worth playing again. */
  #running: string[] = [];
  readonly #gaps: MissedCalls;
  readonly #hub: FieldHub;
  readonly #picture: Picture;
  readonly #handset: Handset;

  constructor(hub: FieldHub, picture: Picture, handset: Handset) {
    this.#hub = hub;
    this.#picture = picture;
    this.#handset = handset;
    this.#gaps = new MissedCalls(
      (member, since) => hub.recordingsHeardBy(member, since),
      (found) => {
        const isNew = (call: Recording) =>
          !this.missed.some(({ id }) => id === call.id);
        const spoken = found.filter((call) => !call.tone && isNew(call));
        this.missed = [...this.missed, ...spoken.reverse()];
      },
    );
  }

  get offered(): Recording | null {
    return (
      (this.#handset.replaying && this.#played) ||
      (this.missed[0] ?? this.#heard)
    );
  }

  /** `afresh` marks the first update of a connection: a later snapshot follows no gap. */
  follow(update: Update, afresh: boolean): void {
    if (afresh || update.type !== "snapshot") this.#gaps.follow(update);
    if (afresh) void this.#refresh();
    if (update.type === "snapshot")
      this.#running = [
        ...this.#running,
        ...update.transmissions.map(({ id }) => id),
      ];
    if (
      update.type === "transmission" &&
      !update.tone &&
      update.member !== this.#picture.meId
    )
      this.#running.push(update.id);
    if (
      update.type === "transmission_ended" &&
      this.#running.includes(update.id)
    ) {
      this.#running = this.#running.filter((id) => id !== update.id);
      void this.#refresh();
    }
  }

  async toggle(): Promise<void> {
    const { radio, replaying } = this.#handset;
    const call = this.offered;
    if (replaying || !call) return radio.replay.stop();
    try {
      this.#played = call;
      await radio.replay.play(call.id, this.#hub.audio(call.id), 0);
      this.missed = this.missed.filter(({ id }) => id !== call.id);
    } catch (error) {
      this.#handset.refuse(Problem.of(error).message);
    }
  }

  async #refresh(): Promise<void> {
    const me = this.#picture.meId ?? "";
    const turn = ++this.#asked;
    // The next connection asks again.
    const calls = await this.#hub.latestHeardBy(me).catch(() => null);
    if (!calls || turn !== this.#asked) return;
    this.#heard =
      calls.find(
        ({ audible, ended, tone, member }) =>
          audible && ended && !tone && member !== me,
      ) ?? null;
  }
}
