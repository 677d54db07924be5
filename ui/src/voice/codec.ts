// What the radio needs of an Opus codec, whichever one the browser ends up with.
import type { Piece } from "./reorder";
import type { Samples } from "./samples";

export const BITS_PER_S = 32_000;
export const FRAME_SAMPLES = 960;
/** Opus adds its in-band copy of the last frame only to speech, and only if it expects loss. */
export const EXPECTED_LOSS_PERCENT = 10;

export interface Encoder {
  encode(samples: Samples): void;
  /** Resolves when the last packet has come out. */
  finish(): Promise<void>;
}

export interface EncoderListener {
  packet(packet: Uint8Array, offset: number): void;
  failed(): void;
}

/** A bad packet is skipped, and costs nothing but itself. */
export interface Decoder {
  decode(piece: Piece): void;
  /** Resolves when the last samples have come out. */
  finish(): Promise<void>;
}

export type DecoderListener = (samples: Samples, offset: number) => void;

/** Each encoder and decoder serves one transmission. */
export interface Codec {
  encoder(listener: EncoderListener): Encoder;
  decoder(listener: DecoderListener): Decoder;
}
