// Push-to-talk in a browser: asks for the floor, waits in line for it, and says what became of the press.
import type {
  EndReason,
  Signal,
  TalkState,
  Target,
  Update,
} from "../api/generated/api";
import type { Codec } from "./codec";
import { encodeFrame, transmissionNumber } from "./frames";
import { Over } from "./over";
import type { Samples } from "./samples";
import type { Tone } from "./tones";

export interface Wiring {
  /** Opens the microphone, and gives what is to encode it. */
  prepare(): Promise<Pick<Codec, "encoder">>;
  send(message: Signal | Uint8Array<ArrayBuffer>): void;
  tone(tone: Tone): void;
  talk(state: TalkState): void;
}

type Grant = Extract<Update, { type: "floor_granted" }>;

const WARNING_BEFORE_CUT_MS = 5000;
/** A hub that takes longer than this to answer is not going to. */
const PATIENCE_MS = 5000;
const NOT_SENT = "Not sent: you let go before your turn came.";

const WHY_CUT: Record<EndReason, string> = {
  released: "The transmission has ended.",
  preempted: "A call of higher rank took the floor.",
  revoked: "This call is no longer allowed.",
  cut: "A dispatcher cut you off.",
  too_long: "The time limit for one transmission was reached.",
  connection_lost: "The connection to the hub was lost.",
};

export class Transmitter {
  readonly #wiring: Wiring;
  #codec: Pick<Codec, "encoder"> | null = null;
  #requests = 0;
  /** The press whose key is down. */
  #held: Over | null = null;
  /** The press that the hub knows of. It outlasts the key until its last word has gone. */
  #open: Over | null = null;
  /** A press waits here, since the hub must have the last release first. */
  #whenClosed: (() => void) | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(wiring: Wiring) {
    this.#wiring = wiring;
  }

  get keyed(): boolean {
    return this.#held !== null;
  }

  async press(to: Target): Promise<void> {
    if (this.#held) return;
    const over = new Over(++this.#requests);
    this.#held = over;
    this.#wiring.talk({ state: "asking" });
    try {
      this.#codec = await this.#wiring.prepare();
    } catch (error) {
      if (this.#held === over) this.stop((error as Error).message);
      return;
    }
    if (this.#open) this.#whenClosed = () => this.#ask(over, to);
    else this.#ask(over, to);
  }

  release(): void {
    const over = this.#held;
    const waiting = over?.queued || (over !== this.#open && over?.hasSpeech);
    if (over && waiting) return this.#fail(over, NOT_SENT);
    this.#held = null;
    this.#wiring.talk({ state: "idle" });
    if (!over || over !== this.#open) return;
    // A word that was over before the hub answered still waits for the answer.
    if (over.transmission || !over.hasSpeech) void this.#finish(over);
  }

  /** Ends the press against the talker's will, and tells them why. */
  stop(detail: string): void {
    for (const over of new Set([this.#held, this.#open]))
      if (over) this.#fail(over, detail);
  }

  capture(samples: Samples): void {
    this.#held?.add(samples);
  }

  follow(update: Update): void {
    const over = this.#open;
    if (!over) return;
    if (update.type === "transmission_ended") {
      if (update.id !== over.transmission) return;
      const tone = update.reason === "too_long" ? "time_out" : "deny";
      return this.#fail(over, WHY_CUT[update.reason], tone);
    }
    if (!("request" in update) || update.request !== over.request) return;
    clearTimeout(this.#timer);
    if (update.type === "floor_granted") this.#granted(over, update);
    else if (update.type === "floor_refused") this.#fail(over, update.detail);
    else this.#queued(over, update.position);
  }

  #ask(over: Over, to: Target): void {
    if (this.#held !== over) return;
    this.#open = over;
    this.#timer = setTimeout(
      () => this.#fail(over, "The hub did not answer."),
      PATIENCE_MS,
    );
    this.#wiring.send({ type: "queue", request: over.request, to });
  }

  #queued(over: Over, position: number): void {
    if (this.#held !== over) return this.#fail(over, NOT_SENT);
    if (!over.queued) this.#wiring.tone("queued");
    over.queued = true;
    this.#wiring.talk({ state: "queued", position });
  }

  #granted(over: Over, { transmission, limit_ms }: Grant): void {
    if (!this.#codec) return;
    const number = transmissionNumber(transmission);
    const encoder = this.#codec.encoder({
      packet: (packet, offset) => {
        if (this.#open !== over) return;
        this.#wiring.send(
          encodeFrame({ transmission: number, offset, packet }),
        );
      },
      failed: () =>
        this.stop("The browser could not encode your voice. Reload the page."),
    });
    over.queued = false;
    over.grant(transmission, encoder);
    if (this.#held !== over) return void this.#finish(over);
    this.#timer = setTimeout(
      () => this.#wiring.tone("warning"),
      limit_ms - WARNING_BEFORE_CUT_MS,
    );
    this.#wiring.tone("permit");
    this.#wiring.talk({ state: "talking", transmission, limit_ms });
  }

  #fail(over: Over, detail: string, tone: Tone = "deny"): void {
    if (this.#held === over) this.#held = null;
    over.discard();
    void over.finish();
    this.#wiring.tone(tone);
    // While a later press is down, the key's state is that one's.
    if (!this.#held)
      this.#wiring.talk({
        state: over.transmission ? "cut" : "refused",
        detail,
      });
    this.#close(over);
  }

  async #finish(over: Over): Promise<void> {
    clearTimeout(this.#timer);
    if (over.transmission) await over.finish();
    this.#close(over);
  }

  #close(over: Over): void {
    if (this.#open !== over) return;
    clearTimeout(this.#timer);
    this.#open = null;
    this.#wiring.send({ type: "release" });
    const next = this.#whenClosed;
    this.#whenClosed = null;
    next?.();
  }
}
