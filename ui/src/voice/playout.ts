// Decides when each frame of one transmission is played: the timing of the browser's jitter buffer.
import { SAMPLE_RATE } from "./frames";
import { isQuiet, stretched, type Samples } from "./samples";

export const FIRST_CUSHION_S = 0.06;
const LEAST_CUSHION_S = 0.04;
const MOST_CUSHION_S = 0.4;
/** Time to decode a packet and hand it to the audio thread. */
const LEAD_S = 0.015;
/** Three seconds of packets: long enough to see the jitter, short enough to follow a drifting clock. */
const WINDOW = 150;
/** Fewer packets than this say too little to shrink the cushion on. */
const ENOUGH = 25;
const TOLERANCE_S = 0.02;
/** Two samples in a frame are 0.2%: more than any clock drifts, and too little to hear. */
const NUDGE_SAMPLES = 2;

/** Frames that start between samples would click where they meet. */
const onSample = (timeS: number) =>
  Math.round(timeS * SAMPLE_RATE) / SAMPLE_RATE;

export class Playout {
  cushionS: number;
  /** The time on the audio clock that offset zero maps to. */
  #originS: number | null = null;
  #transitsS: number[] = [];
  #latenessS: number[] = [];

  /** Starts from the cushion that this talker needed last time. */
  constructor(cushionS = FIRST_CUSHION_S) {
    this.cushionS = cushionS;
  }

  /** Lateness is measured against the quickest packet so far, so a bunch of kept speech is not jitter. */
  arrived(offset: number, nowS: number): void {
    const transitS = nowS - offset / SAMPLE_RATE;
    this.#originS ??= onSample(transitS + this.cushionS);
    this.#transitsS = [...this.#transitsS.slice(1 - WINDOW), transitS];
    const lateS = transitS - Math.min(...this.#transitsS);
    this.#latenessS = [...this.#latenessS.slice(1 - WINDOW), lateS];

    const sorted = [...this.#latenessS].sort((a, b) => a - b);
    const usualS = sorted[Math.floor(sorted.length * 0.97)] ?? 0;
    const leastS = sorted.length < ENOUGH ? this.cushionS : LEAST_CUSHION_S;
    this.cushionS = Math.min(
      MOST_CUSHION_S,
      Math.max(leastS, usualS + 2 * LEAD_S),
    );
  }

  /** When to stop waiting for the packet at this offset. */
  deadlineOf(offset: number): number {
    const originS = Math.max(this.#originS ?? 0, this.#idealOriginS);
    return originS + offset / SAMPLE_RATE - LEAD_S;
  }

  /** What to play and when; null for a silence that is skipped to catch up. Words are never dropped. */
  place(
    offset: number,
    samples: Samples,
    nowS: number,
  ): { atS: number; samples: Samples } | null {
    const intoS = offset / SAMPLE_RATE;
    const lengthS = samples.length / SAMPLE_RATE;
    const idealS = this.#idealOriginS;
    let originS = this.#originS ?? idealS;
    const quiet = isQuiet(samples);

    if (originS + intoS < nowS)
      originS = Math.max(idealS, nowS + LEAD_S - intoS);
    else if (quiet && originS < idealS - TOLERANCE_S / 2) originS = idealS;
    originS = onSample(originS);

    const behindS = originS - idealS;
    if (quiet && behindS > lengthS + TOLERANCE_S) {
      this.#originS = originS - lengthS;
      return null;
    }
    const nudge =
      Math.abs(behindS) > TOLERANCE_S ? -Math.sign(behindS) * NUDGE_SAMPLES : 0;
    this.#originS = originS + nudge / SAMPLE_RATE;
    return {
      atS: originS + intoS,
      samples: stretched(samples, samples.length + nudge),
    };
  }

  get #idealOriginS(): number {
    return Math.min(...this.#transitsS) + this.cushionS;
  }
}
