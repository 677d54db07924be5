// One transmission on its way to the ear: put in order, decoded and timed.
import { SAMPLE_RATE } from "./frames";
import type { Output } from "./output";
import { Playout } from "./playout";
import { Reorder, type Piece } from "./reorder";

export class Reception {
  readonly output: Output;
  readonly playout: Playout;
  readonly #reorder = new Reorder();
  readonly #volume: GainNode;
  #decoder: AudioDecoder | null = null;
  /** Offsets of the packets in the decoder, which renumbers its output and so would hide gaps. */
  #offsets: number[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(output: Output, gain: number, cushionS?: number) {
    this.output = output;
    this.playout = new Playout(cushionS);
    this.#volume = new GainNode(output.context, { gain });
    this.#volume.connect(output.inlet);
  }

  setGain(gain: number): void {
    this.#volume.gain.value = gain;
  }

  add(piece: Piece): void {
    this.playout.arrived(piece.offset, this.#nowS);
    this.#reorder.add(piece);
    this.#advance();
  }

  /** Plays the tail: nothing more will come, so nothing more is waited for. */
  finish(): void {
    clearTimeout(this.#timer);
    for (const piece of this.#reorder.take(() => true)) this.#decode(piece);
    const decoder = this.#decoder;
    // A decoder that fails to flush has closed itself.
    decoder?.flush().then(
      () => decoder.close(),
      () => {},
    );
  }

  get #nowS(): number {
    return this.output.context.currentTime;
  }

  #advance(): void {
    clearTimeout(this.#timer);
    const leftS = (offset: number) =>
      this.playout.deadlineOf(offset) - this.#nowS;
    for (const piece of this.#reorder.take((offset) => leftS(offset) <= 0))
      this.#decode(piece);
    const { awaited } = this.#reorder;
    if (awaited !== null)
      this.#timer = setTimeout(() => this.#advance(), leftS(awaited) * 1000);
  }

  #decode({ offset, packet }: Piece): void {
    // One bad packet closes a decoder; the next packet gets a new one.
    if (this.#decoder?.state !== "configured") this.#decoder = this.#open();
    this.#offsets.push(offset);
    const timestamp = Math.round((offset / SAMPLE_RATE) * 1e6);
    this.#decoder.decode(
      new EncodedAudioChunk({ type: "key", timestamp, data: packet }),
    );
  }

  #open(): AudioDecoder {
    this.#offsets = [];
    const decoder = new AudioDecoder({
      output: (audio) => this.#play(audio),
      error: (error) => console.warn("A voice packet was skipped", error),
    });
    decoder.configure({
      codec: "opus",
      sampleRate: SAMPLE_RATE,
      numberOfChannels: 1,
    });
    return decoder;
  }

  #play(audio: AudioData): void {
    const decoded = new Float32Array(audio.numberOfFrames);
    audio.copyTo(decoded, { planeIndex: 0, format: "f32-planar" });
    audio.close();
    const offset = this.#offsets.shift();
    if (offset === undefined) return;
    const frame = this.playout.place(offset, decoded, this.#nowS);
    if (frame) this.output.play(frame.samples, frame.atS, this.#volume);
  }
}
