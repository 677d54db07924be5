// The radio's own tones, each with a shape that can be told from the rest without looking.
import { SAMPLE_RATE } from "./frames";
import type { Samples } from "./samples";

/** A pitch of zero is a rest. */
const TONES = {
  permit: { pitchesHz: [880, 1320], stepS: 0.05 },
  queued: { pitchesHz: [520, 0, 780, 0, 780], stepS: 0.06 },
  deny: { pitchesHz: [330, 247], stepS: 0.16 },
  warning: { pitchesHz: [1000, 750, 1000, 750], stepS: 0.08 },
  time_out: { pitchesHz: [300], stepS: 0.7 },
  chime: { pitchesHz: [523, 659, 784], stepS: 0.22 },
  message: { pitchesHz: [1319, 1047], stepS: 0.11 },
  changed: { pitchesHz: [784, 0, 587, 0, 784], stepS: 0.12 },
  distress: {
    pitchesHz: [1400, 1050, 1400, 1050, 1400, 1050, 0, 0],
    stepS: 0.15,
  },
  heed: { pitchesHz: [660, 990, 0, 660, 990, 0, 660, 990], stepS: 0.13 },
};
const LOUDNESS = 0.12;
const FADE_SAMPLES = 0.005 * SAMPLE_RATE;

export type Tone = keyof typeof TONES;

export function samplesOf(tone: Tone): Samples {
  const { pitchesHz, stepS } = TONES[tone];
  const step = Math.round(stepS * SAMPLE_RATE);
  return Float32Array.from({ length: step * pitchesHz.length }, (_, index) => {
    const pitchHz = pitchesHz[Math.floor(index / step)] ?? 0;
    const into = index % step;
    const fade = Math.min(1, Math.min(into, step - into) / FADE_SAMPLES);
    const phase = (2 * Math.PI * pitchHz * into) / SAMPLE_RATE;
    return LOUDNESS * fade * Math.sin(phase);
  });
}
