// The pictures and recordings that are kept for warnings, and the making of a new recording.
import { Attempt } from "../api/attempt.svelte";
import type {
  Clip,
  ClipId,
  TalkState,
  TransmissionId,
  Update,
} from "../api/generated/api";
import type { Hub } from "../api/hub";
import { Problem } from "../api/problem";
import type { Talk } from "../talk/talk.svelte";

type Key = Pick<Talk, "press" | "release" | "keyed">;

/** Short of the hub's 30 s, so that a recording which runs out is kept and not refused. */
const LONGEST_MS = 29_500;

export class Clips {
  all = $state.raw<Clip[]>([]);
  managing = $state(false);
  /** What the next clip is to be called. */
  name = $state("");
  problem = $state.raw<Problem | null>(null);
  readonly uploading = new Attempt();
  #take: TransmissionId | null = null;
  #limit: ReturnType<typeof setTimeout> | undefined;
  #asked = false;
  readonly #hub: Hub;
  readonly #key: Key;

  constructor(hub: Hub, key: Key) {
    this.#hub = hub;
    this.#key = key;
  }

  get recording(): boolean {
    const { keyed } = this.#key;
    return keyed !== null && "recorder" in keyed;
  }

  /** Clips are not on the stream, so whatever shows them asks. */
  refresh(): Promise<void> {
    return this.#change(Promise.resolve());
  }

  upload(file: File): Promise<boolean> {
    const name = this.name.trim() || file.name.replace(/\.\w+$/, "");
    return this.uploading.run(() =>
      this.#add(this.#hub.safety.addClip(name, file)),
    );
  }

  async remove(id: ClipId): Promise<void> {
    await this.#hub.safety.removeClip(id);
    await this.refresh();
  }

  audition(id: ClipId): Promise<void> {
    return this.#change(this.#hub.safety.auditionClip(id));
  }

  record(): void {
    this.problem = null;
    this.#key.press({ recorder: {} });
    this.#asked = this.recording;
  }

  hear(talk: TalkState): void {
    if (!this.#asked || talk.state === "asking") return;
    this.#asked = false;
    if ("detail" in talk) this.problem = new Problem(talk.detail);
    if (talk.state !== "talking") return;
    this.#take = talk.transmission;
    clearTimeout(this.#limit);
    this.#limit = setTimeout(
      () => this.recording && this.#key.release(),
      LONGEST_MS,
    );
  }

  /** The hub has all of the sound only once it has ended the transmission. */
  follow(update: Update): void {
    if (update.type === "snapshot" && this.#take) {
      this.#take = null;
      this.problem = new Problem(
        "The connection broke, and the recording was not kept.",
      );
    }
    if (update.type !== "transmission_ended" || update.id !== this.#take)
      return;
    this.#take = null;
    clearTimeout(this.#limit);
    const name = this.name.trim() || `Recording ${this.all.length + 1}`;
    void this.#add(this.#hub.safety.keepAsClip(name, update.id));
  }

  #add(saving: Promise<Clip>): Promise<void> {
    return this.#change(saving.then(() => (this.name = "")));
  }

  async #change(request: Promise<unknown>): Promise<void> {
    try {
      await request;
      this.all = await this.#hub.safety.clips();
      this.problem = null;
    } catch (error) {
      this.problem = Problem.of(error);
    }
  }
}
