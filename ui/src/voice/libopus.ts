// Opus through libopus in WebAssembly. It is larger than the whole phone page, so import it only on demand.
import {
  Application,
  createDecoder,
  createEncoder,
  loadLibopus,
  Signal,
} from "libopus-wasm";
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

const MONO = { channels: 1, sampleRate: SAMPLE_RATE } as const;
/** Half of the most: it runs on the page's own thread, and on the older phones. */
const COMPLEXITY = 5;

export async function libopus(): Promise<Codec> {
  await loadLibopus();
  return { encoder, decoder };
}

/** Runs steps in order on something that is still being made, and frees it after the last. */
function inTurn<Handle extends { free(): void }>(
  making: Promise<Handle>,
  failed: (error: unknown) => void,
) {
  let finished = false;
  return {
    run(step: (handle: Handle) => void): void {
      if (!finished) making.then(step).catch(failed);
    },
    async finish(): Promise<void> {
      finished = true;
      await Promise.allSettled([making.then((handle) => handle.free())]);
    },
  };
}

function encoder(listener: EncoderListener): Encoder {
  const making = createEncoder({
    ...MONO,
    application: Application.Voip,
    signal: Signal.Voice,
    bitrate: BITS_PER_S,
    complexity: COMPLEXITY,
    frameSize: FRAME_SAMPLES,
    fec: true,
    packetLossPercent: EXPECTED_LOSS_PERCENT,
  });
  const { run, finish } = inTurn(making, listener.failed);
  let frames = 0;
  return {
    encode: (samples) =>
      run((opus) =>
        listener.packet(opus.encodeFloat(samples), FRAME_SAMPLES * frames++),
      ),
    finish,
  };
}

function decoder(listener: DecoderListener): Decoder {
  const { run, finish } = inTurn(createDecoder(MONO), (error) =>
    console.warn("A voice packet was skipped", error),
  );
  return {
    decode: ({ offset, packet }) =>
      run((opus) =>
        listener(new Float32Array(opus.decodeFloat(packet)), offset),
      ),
    finish,
  };
}
