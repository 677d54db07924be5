// Instant recall in a browser: plays a recording, more softly while someone is talking live.
import type { TransmissionId } from "../api/generated/api";
import type { Notice } from "../backend/backend";
import type { Codec } from "./codec";
import { SAMPLE_RATE } from "./frames";
import { decodeOgg } from "./ogg";
import type { Output } from "./output";

const DUCKED = 0.25;
const DUCKING_S = 0.05;
const REPORT_MS = 100;

export class Replay {
  readonly #context: AudioContext;
  readonly #codec: Promise<Codec>;
  readonly #volume: GainNode;
  readonly #notify: (notice: Notice) => void;
  #source: AudioBufferSourceNode | null = null;
  #timer: ReturnType<typeof setInterval> | undefined;
  /** Rises with each start and stop, so that a slow download cannot start after either. */
  #turn = 0;

  constructor(
    { context, inlet }: Output,
    codec: Promise<Codec>,
    notify: (notice: Notice) => void,
  ) {
    this.#context = context;
    this.#codec = codec;
    this.#notify = notify;
    this.#volume = new GainNode(context);
    this.#volume.connect(inlet);
  }

  duck(live: boolean): void {
    const { currentTime } = this.#context;
    const gain = live ? DUCKED : 1;
    this.#volume.gain.setTargetAtTime(gain, currentTime, DUCKING_S);
  }

  async play(
    transmission: TransmissionId,
    ogg: Promise<ArrayBuffer>,
    fromMs: number,
  ): Promise<void> {
    const context = this.#context;
    const turn = this.#silence();
    const buffer = await this.#decode(await ogg).catch(() => {
      throw new Error("This recording has no sound that the browser can play.");
    });
    if (turn !== this.#turn) return;
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(this.#volume);
    source.onended = () => this.stop();
    source.start(0, fromMs / 1000);
    this.#source = source;

    const startedS = context.currentTime;
    const report = () => {
      const playedMs = (context.currentTime - startedS) * 1000;
      const position_ms = Math.round(fromMs + playedMs);
      this.#notify({ kind: "replay", playing: { transmission, position_ms } });
    };
    report();
    this.#timer = setInterval(report, REPORT_MS);
  }

  stop(): void {
    this.#silence();
    this.#notify({ kind: "replay", playing: null });
  }

  async #decode(ogg: ArrayBuffer): Promise<AudioBuffer> {
    // The browser takes away the bytes that it is given, even if it cannot read them.
    const own = await this.#context
      .decodeAudioData(ogg.slice(0))
      .catch(() => null);
    if (own) return own;
    const samples = await decodeOgg(new Uint8Array(ogg), await this.#codec);
    const buffer = this.#context.createBuffer(1, samples.length, SAMPLE_RATE);
    buffer.copyToChannel(samples, 0);
    return buffer;
  }

  #silence(): number {
    clearInterval(this.#timer);
    if (this.#source) this.#source.onended = null;
    this.#source?.stop();
    this.#source = null;
    return ++this.#turn;
  }
}
