// The speech of one press of the key: kept until the floor is granted, then sent as fast as the hub takes it.
import type { TransmissionId } from "../api/generated/api";
import type { Encoder } from "./codec";
import { isQuiet, type Samples } from "./samples";

const FRAME_MS = 20;
/** Five seconds. What was said longer ago than this is stale, and the talker has stopped. */
const MOST_KEPT = 250;
/** A soft first consonant can be quieter than the threshold of silence. */
const LEAD_IN = 5;
/** The hub drops packets beyond 200 a second. */
const FRAMES_PER_STEP = 3;

export class Over {
  readonly request: number;
  queued = false;
  transmission: TransmissionId | null = null;
  /** The wait was too long: nothing is kept, and the permit tone says when to speak. */
  #stale = false;
  #kept: Samples[] = [];
  #encoder: Encoder | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #drained: (() => void) | null = null;

  constructor(request: number) {
    this.request = request;
  }

  get hasSpeech(): boolean {
    return !this.#kept.every(isQuiet);
  }

  add(samples: Samples): void {
    if (this.#stale && !this.#encoder) return;
    this.#kept.push(samples);
    if (this.#encoder) {
      if (this.#timer === undefined) this.#send();
    } else if (this.#kept.length > MOST_KEPT) {
      this.#stale = true;
      this.#kept = [];
    }
  }

  grant(transmission: TransmissionId, encoder: Encoder): void {
    this.transmission = transmission;
    this.#encoder = encoder;
    const firstSound = this.#kept.findIndex((frame) => !isQuiet(frame));
    const silent = firstSound < 0 ? this.#kept.length : firstSound;
    this.#kept.splice(0, Math.max(0, silent - LEAD_IN));
    this.#send();
  }

  /** Resolves when all that was said has gone out. */
  async finish(): Promise<void> {
    if (this.#timer !== undefined)
      await new Promise<void>((drained) => (this.#drained = drained));
    await this.#encoder?.finish();
  }

  discard(): void {
    this.#kept = [];
  }

  #send(): void {
    for (const frame of this.#kept.splice(0, FRAMES_PER_STEP))
      this.#encoder?.encode(frame);
    const more = this.#kept.length > 0;
    this.#timer = more ? setTimeout(() => this.#send(), FRAME_MS) : undefined;
    if (!more) this.#drained?.();
  }
}
