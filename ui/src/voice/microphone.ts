// The browser's microphone, as 20 ms frames of samples.
import workletUrl from "./capture.worklet.js?url";
import type { Samples } from "./samples";

const INSECURE =
  "Browsers give the microphone only to pages on https or localhost. Open this page there.";
export const NO_MICROPHONE = "No microphone was found. Plug one in.";
export const BLOCKED =
  "The browser blocks the microphone. Allow it in the site settings, beside the address.";

/** Why this page can have no sound devices at all, or null if it can. */
export function whyNoVoice(): string | null {
  return window.isSecureContext ? null : INSECURE;
}

function explain(error: unknown): string {
  const name = error instanceof DOMException ? error.name : "";
  if (name === "NotAllowedError") return BLOCKED;
  if (name === "NotFoundError") return NO_MICROPHONE;
  return "The microphone could not be opened. Close other programs that use it, and try again.";
}

/** Null in browsers that will not say. */
export async function microphonePermission(): Promise<PermissionStatus | null> {
  try {
    return await navigator.permissions.query({ name: "microphone" });
  } catch {
    return null;
  }
}

export class Microphone {
  readonly #context: AudioContext;
  readonly #onFrame: (samples: Samples) => void;
  readonly #onLost: () => void;
  #capture: AudioWorkletNode | null = null;
  #live: { choice: string; source: MediaStreamAudioSourceNode } | null = null;

  constructor(
    context: AudioContext,
    onFrame: (samples: Samples) => void,
    onLost: () => void,
  ) {
    this.#context = context;
    this.#onFrame = onFrame;
    this.#onLost = onLost;
  }

  get isOpen(): boolean {
    return this.#live !== null;
  }

  /** Stays open afterwards, since opening takes longer than a first word. Rejects with words for the user. */
  async open(device: string | null, autoGain: boolean): Promise<void> {
    const choice = `${device} ${autoGain}`;
    if (this.#live?.choice === choice) return;
    // A device that is still open would keep its old processing.
    this.#close();
    try {
      const capture = (this.#capture ??= await this.#startCapture());
      const stream = await navigator.mediaDevices.getUserMedia({
        audio: {
          deviceId: device ? { exact: device } : undefined,
          channelCount: 1,
          echoCancellation: true,
          autoGainControl: autoGain,
        },
      });
      const source = this.#context.createMediaStreamSource(stream);
      source.connect(capture);
      this.#live = { choice, source };
      stream.getAudioTracks()[0]?.addEventListener("ended", () => {
        if (this.#live?.source !== source) return;
        this.#close();
        this.#onLost();
      });
    } catch (error) {
      throw new Error(explain(error), { cause: error });
    }
  }

  #close(): void {
    const source = this.#live?.source;
    this.#live = null;
    source?.disconnect();
    source?.mediaStream.getTracks().forEach((track) => track.stop());
  }

  async #startCapture(): Promise<AudioWorkletNode> {
    await this.#context.audioWorklet.addModule(workletUrl);
    const capture = new AudioWorkletNode(this.#context, "capture", {
      numberOfOutputs: 0,
      channelCount: 1,
      channelCountMode: "explicit",
    });
    capture.port.onmessage = ({ data }) => this.#onFrame(data);
    return capture;
  }
}
