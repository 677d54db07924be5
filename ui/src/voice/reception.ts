// One transmission on its way to the ear: put in order, decoded and timed.
import type { Codec, Decoder } from "./codec";
import type { Output } from "./output";
import { Playout } from "./playout";
import { Reorder, type Piece } from "./reorder";
import type { Samples } from "./samples";

export class Reception {
  readonly output: Output;
  readonly playout: Playout;
  readonly #reorder = new Reorder();
  readonly #volume: GainNode;
  readonly #decoder: Decoder;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(codec: Codec, output: Output, gain: number, cushionS?: number) {
    this.#decoder = codec.decoder((samples, offset) =>
      this.#play(samples, offset),
    );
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
    for (const piece of this.#reorder.take(() => true))
      this.#decoder.decode(piece);
    void this.#decoder.finish();
  }

  get #nowS(): number {
    return this.output.context.currentTime;
  }

  #advance(): void {
    clearTimeout(this.#timer);
    const leftS = (offset: number) =>
      this.playout.deadlineOf(offset) - this.#nowS;
    for (const piece of this.#reorder.take((offset) => leftS(offset) <= 0))
      this.#decoder.decode(piece);
    const { awaited } = this.#reorder;
    if (awaited !== null)
      this.#timer = setTimeout(() => this.#advance(), leftS(awaited) * 1000);
  }

  #play(decoded: Samples, offset: number): void {
    const frame = this.playout.place(offset, decoded, this.#nowS);
    if (frame) this.output.play(frame.samples, frame.atS, this.#volume);
  }
}
