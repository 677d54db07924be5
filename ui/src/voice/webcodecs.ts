// Opus through the browser's own WebCodecs.
import {
  BITS_PER_S,
  EXPECTED_LOSS_PERCENT,
  FRAME_SAMPLES,
  type Codec,
  type Decoder,
  type DecoderListener,
  type Encoder,
  type EncoderListener,
} from "./codec";
import { SAMPLE_RATE } from "./frames";

const FRAME_US = 20_000;
const DECODING = {
  codec: "opus",
  sampleRate: SAMPLE_RATE,
  numberOfChannels: 1,
};
const ENCODING = {
  ...DECODING,
  bitrate: BITS_PER_S,
  opus: {
    frameDuration: FRAME_US,
    application: "voip",
    signal: "voice",
    useinbandfec: true,
    packetlossperc: EXPECTED_LOSS_PERCENT,
  },
};

/** Null where there is no WebCodecs, or one that lacks Opus in either direction. */
export async function webCodecs(): Promise<Codec | null> {
  try {
    const answers = await Promise.all([
      AudioEncoder.isConfigSupported(ENCODING),
      AudioDecoder.isConfigSupported(DECODING),
    ]);
    const whole = answers.every(({ supported }) => supported);
    return whole ? { encoder, decoder } : null;
  } catch {
    return null;
  }
}

function encoder(listener: EncoderListener): Encoder {
  let framesIn = 0;
  let framesOut = 0;
  const native = new AudioEncoder({
    output(chunk) {
      const packet = new Uint8Array(chunk.byteLength);
      chunk.copyTo(packet);
      listener.packet(packet, FRAME_SAMPLES * framesOut++);
    },
    error: listener.failed,
  });
  native.configure(ENCODING);
  return {
    encode(samples) {
      if (native.state !== "configured") return;
      const audio = new AudioData({
        format: "f32",
        sampleRate: SAMPLE_RATE,
        numberOfChannels: 1,
        numberOfFrames: samples.length,
        timestamp: FRAME_US * framesIn++,
        data: samples,
      });
      native.encode(audio);
      audio.close();
    },
    finish: () => drain(native),
  };
}

function decoder(listener: DecoderListener): Decoder {
  let native: AudioDecoder | null = null;
  /** Of the packets in the decoder, which renumbers its output and so would hide gaps. */
  let offsets: number[] = [];

  function output(audio: AudioData): void {
    const samples = new Float32Array(audio.numberOfFrames);
    audio.copyTo(samples, { planeIndex: 0, format: "f32-planar" });
    audio.close();
    const offset = offsets.shift();
    if (offset !== undefined) listener(samples, offset);
  }

  return {
    decode({ offset, packet }) {
      // One bad packet closes a decoder; the next packet gets a new one.
      if (native?.state !== "configured") {
        offsets = [];
        native = new AudioDecoder({
          output,
          error: (error) => console.warn("A voice packet was skipped", error),
        });
        native.configure(DECODING);
      }
      offsets.push(offset);
      const timestamp = Math.round((offset / SAMPLE_RATE) * 1e6);
      native.decode(
        new EncodedAudioChunk({ type: "key", timestamp, data: packet }),
      );
    },
    async finish() {
      if (native) await drain(native);
    },
  };
}

async function drain(native: AudioEncoder | AudioDecoder): Promise<void> {
  // One that fails to flush has closed itself.
  await Promise.allSettled([native.flush()]);
  if (native.state !== "closed") native.close();
}
