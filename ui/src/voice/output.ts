// One loudspeaker or headset. A browser gives each its own audio context.
import { SAMPLE_RATE } from "./frames";
import type { Samples } from "./samples";

/** TypeScript's library does not know `setSinkId` here, and some browsers do not either. */
type Steerable = AudioContext & { setSinkId?(id: string): Promise<void> };

const HEADROOM = 4;
const KNEE = 0.7;

/** Straight up to the knee and rounded above it, so that several calls at once do not crackle. */
function limiterCurve(): Samples {
  const length = 2049;
  return Float32Array.from({ length }, (_, index) => {
    const sample = HEADROOM * ((2 * index) / (length - 1) - 1);
    const excess = Math.abs(sample) - KNEE;
    if (excess <= 0) return sample;
    const rounded = KNEE + (1 - KNEE) * Math.tanh(excess / (1 - KNEE));
    return Math.sign(sample) * rounded;
  });
}

export class Output {
  readonly context: Steerable = new AudioContext({
    sampleRate: SAMPLE_RATE,
    latencyHint: "interactive",
  });
  readonly inlet = new GainNode(this.context, { gain: 1 / HEADROOM });
  #device: string | null = null;

  constructor() {
    const { context } = this;
    this.inlet
      .connect(new WaveShaperNode(context, { curve: limiterCurve() }))
      .connect(context.destination);
    for (const gesture of ["pointerup", "keydown"])
      window.addEventListener(gesture, () => void context.resume(), true);
  }

  get steerable(): boolean {
    return this.context.setSinkId !== undefined;
  }

  get running(): boolean {
    return this.context.state === "running";
  }

  /** Null is the system's default. */
  async use(device: string | null): Promise<void> {
    if (device === this.#device) return;
    await this.context.setSinkId?.(device ?? "");
    this.#device = device;
    // A context whose device vanished under it has suspended itself.
    void this.context.resume();
  }

  play(samples: Samples, atS = 0, into = this.inlet): AudioBufferSourceNode {
    const buffer = this.context.createBuffer(1, samples.length, SAMPLE_RATE);
    buffer.copyToChannel(samples, 0);
    const source = new AudioBufferSourceNode(this.context, { buffer });
    source.connect(into);
    source.start(atS);
    return source;
  }

  /** Resolves when it has been played. */
  playThrough(samples: Samples): Promise<void> {
    return new Promise((ended) => {
      this.play(samples).onended = () => ended();
    });
  }
}
