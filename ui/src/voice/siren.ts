// The distress alarm. It loops in the audio thread, for a hidden tab's timers are held back.
import type { Output } from "./output";
import { samplesOf } from "./tones";

const GAIN = 2.5;
/** Still there, but the mayday itself can be understood over it. */
const GAIN_UNDER_SPEECH = 0.3;

export class Siren {
  readonly #output: Output;
  readonly #volume: GainNode;
  #source: AudioBufferSourceNode | null = null;

  constructor(output: Output) {
    this.#output = output;
    this.#volume = new GainNode(output.context, { gain: GAIN });
    this.#volume.connect(output.inlet);
  }

  ring(on: boolean): void {
    if (on && !this.#source) {
      this.#source = this.#output.play(samplesOf("distress"), 0, this.#volume);
      this.#source.loop = true;
    } else if (!on) {
      this.#source?.stop();
      this.#source = null;
    }
  }

  soften(speech: boolean): void {
    this.#volume.gain.value = speech ? GAIN_UNDER_SPEECH : GAIN;
  }
}
