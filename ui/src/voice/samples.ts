// Measuring and shaping frames of sound.

export type Samples = Float32Array<ArrayBuffer>;

const QUIETEST_DB = -60;
const SILENCE_DB = -50;
const CEILING = 0.89;
/** Per sample: the limiter lets go over about a tenth of a second. */
const RECOVERY = 1 / 4800;

function levelDb(samples: Samples): number {
  const energy = samples.reduce((sum, sample) => sum + sample * sample, 0);
  return 10 * Math.log10(energy / samples.length);
}

/** From 0 to 1, for a meter. */
export function loudness(samples: Samples): number {
  return Math.max(0, Math.min(1, 1 - levelDb(samples) / QUIETEST_DB));
}

export function isQuiet(samples: Samples): boolean {
  return levelDb(samples) < SILENCE_DB;
}

/** The same sound in a few samples more or fewer, with both ends left where they were. */
export function stretched(samples: Samples, length: number): Samples {
  if (length === samples.length) return samples;
  const step = (samples.length - 1) / (length - 1);
  return Float32Array.from({ length }, (_, index) => {
    const whole = Math.floor(index * step);
    const before = samples[whole] ?? 0;
    const after = samples[whole + 1] ?? before;
    return before + (after - before) * (index * step - whole);
  });
}

/** The microphone's gain, and a limiter that keeps a shout from clipping. */
export class Amplifier {
  gainDb = 0;
  #allowed = 1;

  apply(samples: Samples): Samples {
    const gain = 10 ** (this.gainDb / 20);
    return samples.map((sample) => {
      const loud = sample * gain;
      const recovered = this.#allowed + (1 - this.#allowed) * RECOVERY;
      this.#allowed = Math.min(recovered, CEILING / Math.abs(loud));
      return loud * this.#allowed;
    });
  }
}
