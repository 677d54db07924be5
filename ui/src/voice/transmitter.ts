// Push-to-talk in a browser: asks for the floor, keeps what is said until it is granted, then sends it.
import type {
  EndReason,
  Signal,
  TalkState,
  Target,
  Update,
} from "../api/generated/api";
import type { Encoder, EncoderListener } from "./encoder";
import { encodeFrame, transmissionNumber } from "./frames";
import type { Tone } from "./tones";

export interface Wiring {
  openMicrophone(): Promise<void>;
  encoder(listener: EncoderListener): Encoder;
  send(message: Signal | Uint8Array<ArrayBuffer>): void;
  tone(tone: Tone): void;
  talk(state: TalkState): void;
  level(level: number): void;
}

/** One press of the key. */
interface Over {
  request: number;
  encoder: Encoder | null;
  transmission: string | null;
  kept: { packet: Uint8Array; offset: number }[];
  warning?: ReturnType<typeof setTimeout>;
}

/** Five seconds. A hub that takes longer than this to answer is not going to. */
const MOST_KEPT = 250;
const WARNING_BEFORE_CUT_MS = 5000;
const QUIETEST_DB = -60;

const WHY_CUT: Record<EndReason, string> = {
  released: "The transmission has ended.",
  preempted: "A dispatcher took the floor.",
  revoked: "This call is no longer allowed.",
  too_long: "The time limit for one transmission was reached.",
  connection_lost: "The connection to the hub was lost.",
};

export function loudness(samples: Float32Array): number {
  const power =
    samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length;
  return Math.max(0, Math.min(1, 1 - (10 * Math.log10(power)) / QUIETEST_DB));
}

export class Transmitter {
  readonly #wiring: Wiring;
  #requests = 0;
  #over: Over | null = null;
  /** The last release, which must reach the hub before the next press does. */
  #closing = Promise.resolve();

  constructor(wiring: Wiring) {
    this.#wiring = wiring;
  }

  async press(to: Target): Promise<void> {
    if (this.#over) return;
    const over: Over = {
      request: ++this.#requests,
      encoder: null,
      transmission: null,
      kept: [],
    };
    this.#over = over;
    this.#wiring.talk({ state: "asking" });
    try {
      await Promise.all([this.#wiring.openMicrophone(), this.#closing]);
    } catch (error) {
      if (this.#over === over) this.stop((error as Error).message);
      return;
    }
    if (this.#over !== over) return;
    over.encoder = this.#wiring.encoder({
      packet: (packet, offset) => {
        over.kept.push({ packet, offset });
        this.#drain(over);
      },
      failed: () =>
        this.stop("The browser could not encode your voice. Reload the page."),
    });
    this.#wiring.send({ type: "press", request: over.request, to });
  }

  release(): void {
    this.#close();
    this.#wiring.talk({ state: "idle" });
  }

  /** Ends the press against the talker's will, and tells them why. */
  stop(detail: string): void {
    if (!this.#over) return;
    const state = this.#over.transmission ? "cut" : "refused";
    this.#close();
    this.#wiring.tone("deny");
    this.#wiring.talk({ state, detail });
  }

  capture(samples: Float32Array<ArrayBuffer>): void {
    if (!this.#over?.encoder) return;
    this.#over.encoder.encode(samples);
    this.#wiring.level(loudness(samples));
  }

  follow(update: Update): void {
    const over = this.#over;
    if (!over) return;
    if (update.type === "floor_granted" && update.request === over.request) {
      over.transmission = update.transmission;
      over.warning = setTimeout(
        () => this.#wiring.tone("warning"),
        update.limit_ms - WARNING_BEFORE_CUT_MS,
      );
      this.#wiring.tone("permit");
      this.#wiring.talk({
        state: "talking",
        transmission: update.transmission,
      });
      this.#drain(over);
    } else if (
      update.type === "floor_refused" &&
      update.request === over.request
    ) {
      this.stop(update.detail);
    } else if (
      update.type === "transmission_ended" &&
      update.id === over.transmission
    ) {
      this.stop(WHY_CUT[update.reason]);
    }
  }

  #drain(over: Over): void {
    if (over.transmission) {
      const transmission = transmissionNumber(over.transmission);
      for (const speech of over.kept.splice(0)) {
        this.#wiring.send(encodeFrame({ transmission, ...speech }));
      }
    } else if (over === this.#over && over.kept.length > MOST_KEPT) {
      this.stop("The hub did not answer.");
    }
  }

  #close(): void {
    const encoder = this.#over?.encoder;
    clearTimeout(this.#over?.warning);
    this.#over = null;
    if (!encoder) return;
    this.#closing = encoder
      .finish()
      .then(() => this.#wiring.send({ type: "release" }));
  }
}
