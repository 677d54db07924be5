// Decides when each packet of one transmission is played: the browser's jitter buffer.
import { SAMPLE_RATE } from "./frames";

export const CUSHION_S = 0.06;

export class Playout {
  /** The time on the audio clock that offset zero maps to. */
  #originS: number | null = null;

  /** A packet that would be late moves the rest back with it, so speech pauses rather than loses words. */
  startOf(offset: number, nowS: number): number {
    const intoS = offset / SAMPLE_RATE;
    if (this.#originS === null || this.#originS + intoS < nowS) {
      this.#originS = nowS + CUSHION_S - intoS;
    }
    return this.#originS + intoS;
  }
}
