// Opus for one transmission, through WebCodecs.
import { SAMPLE_RATE } from "./frames";

export interface Encoder {
  encode(samples: Float32Array<ArrayBuffer>): void;
  /** Resolves when the last packet has come out. */
  finish(): Promise<void>;
}

export interface EncoderListener {
  packet(packet: Uint8Array, offset: number): void;
  failed(): void;
}

const FRAME_US = 20_000;
const FRAME_SAMPLES = 960;
const BITS_PER_S = 32_000;
/** Opus adds its in-band copy of the last frame only to speech, and only if it expects loss. */
const OPUS = {
  frameDuration: FRAME_US,
  application: "voip",
  signal: "voice",
  useinbandfec: true,
  packetlossperc: 10,
};

export function opusEncoder(listener: EncoderListener): Encoder {
  let framesIn = 0;
  let framesOut = 0;
  const encoder = new AudioEncoder({
    output(chunk) {
      const packet = new Uint8Array(chunk.byteLength);
      chunk.copyTo(packet);
      listener.packet(packet, FRAME_SAMPLES * framesOut++);
    },
    error: listener.failed,
  });
  encoder.configure({
    codec: "opus",
    sampleRate: SAMPLE_RATE,
    numberOfChannels: 1,
    bitrate: BITS_PER_S,
    opus: OPUS,
  });
  return {
    encode(samples) {
      if (encoder.state !== "configured") return;
      const audio = new AudioData({
        format: "f32",
        sampleRate: SAMPLE_RATE,
        numberOfChannels: 1,
        numberOfFrames: samples.length,
        timestamp: FRAME_US * framesIn++,
        data: samples,
      });
      encoder.encode(audio);
      audio.close();
    },
    async finish() {
      await Promise.allSettled([encoder.flush()]);
      if (encoder.state !== "closed") encoder.close();
    },
  };
}
