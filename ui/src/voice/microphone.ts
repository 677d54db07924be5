// The browser's microphone, as 20 ms frames of samples.
import workletUrl from "./capture.worklet.js?url";

const INSECURE =
  "Browsers give the microphone only to pages on https or localhost. Open the console there, or use the desktop console.";
const NO_CODEC =
  "This browser has no Opus codec (WebCodecs). Use a recent Chrome, Edge or Firefox, or the desktop console.";
export const NO_MICROPHONE = "No microphone was found. Plug one in.";
export const BLOCKED =
  "The browser blocks the microphone. Allow it in the site settings, beside the address.";

/** Why this browser can do no voice at all, or null if it can. */
export function whyNoVoice(): string | null {
  if (!window.isSecureContext) return INSECURE;
  return "AudioEncoder" in window && "AudioDecoder" in window ? null : NO_CODEC;
}

function explain(error: unknown): string {
  const name = error instanceof DOMException ? error.name : "";
  if (name === "NotAllowedError") return BLOCKED;
  if (name === "NotFoundError") return NO_MICROPHONE;
  return "The microphone could not be opened. Close other programs that use it, and try again.";
}

export class Microphone {
  readonly #context: AudioContext;
  readonly #onFrame: (samples: Float32Array<ArrayBuffer>) => void;
  readonly #onLost: () => void;
  #opening: Promise<void> | null = null;

  constructor(
    context: AudioContext,
    onFrame: (samples: Float32Array<ArrayBuffer>) => void,
    onLost: () => void,
  ) {
    this.#context = context;
    this.#onFrame = onFrame;
    this.#onLost = onLost;
  }

  /** Stays open afterwards, since opening takes longer than a first word. Rejects with words for the user. */
  open(): Promise<void> {
    const obstacle = whyNoVoice();
    if (obstacle) return Promise.reject(new Error(obstacle));
    return (this.#opening ??= this.#connect().catch((error: unknown) => {
      this.#opening = null;
      throw new Error(explain(error), { cause: error });
    }));
  }

  async #connect(): Promise<void> {
    const context = this.#context;
    await context.audioWorklet.addModule(workletUrl);
    const stream = await navigator.mediaDevices.getUserMedia({
      audio: { channelCount: 1, echoCancellation: true, autoGainControl: true },
    });
    const source = context.createMediaStreamSource(stream);
    const capture = new AudioWorkletNode(context, "capture", {
      numberOfOutputs: 0,
      channelCount: 1,
      channelCountMode: "explicit",
    });
    capture.port.onmessage = ({ data }) => this.#onFrame(data);
    source.connect(capture);
    stream.getAudioTracks()[0]?.addEventListener("ended", () => {
      source.disconnect();
      capture.port.close();
      this.#opening = null;
      this.#onLost();
    });
  }
}
