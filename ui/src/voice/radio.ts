// Everything the browser side does with sound, joined to the stream. On the desktop, Rust does this.
import type { Update } from "../api/generated/api";
import type { Notice } from "../backend/backend";
import { opusEncoder } from "./encoder";
import { decodeFrame, SAMPLE_RATE, transmissionNumber } from "./frames";
import { Microphone, whyNoVoice } from "./microphone";
import { checkSound, microphonePermission } from "./sound-check";
import { Speaker } from "./speaker";
import { playTone } from "./tones";
import { Transmitter, type Wiring } from "./transmitter";

export class Radio {
  readonly transmitter: Transmitter;
  readonly speaker: Speaker;
  readonly #context = new AudioContext({
    sampleRate: SAMPLE_RATE,
    latencyHint: "interactive",
  });
  readonly #microphone: Microphone;
  readonly #notify: (notice: Notice) => void;

  constructor(send: Wiring["send"], notify: (notice: Notice) => void) {
    const context = this.#context;
    this.#notify = notify;
    this.speaker = new Speaker(context);
    this.#microphone = new Microphone(
      context,
      (samples) => this.transmitter.capture(samples),
      () => this.transmitter.stop("The microphone was unplugged."),
    );
    this.transmitter = new Transmitter({
      send,
      encoder: opusEncoder,
      openMicrophone: () => this.#microphone.open().finally(this.#report),
      tone: (tone) => playTone(context, tone),
      talk: (talk) => notify({ kind: "talk", talk }),
      level: (level) => notify({ kind: "level", level }),
    });
    void this.#watchDevices();
  }

  follow(update: Update): void {
    this.transmitter.follow(update);
    if (update.type === "transmission") this.speaker.begin(update);
    if (update.type === "transmission_ended")
      this.speaker.end(transmissionNumber(update.id));
    if (update.type === "snapshot")
      update.transmissions.forEach((running) => this.speaker.begin(running));
  }

  hear(bytes: ArrayBuffer): void {
    const frame = decodeFrame(bytes);
    if (frame && !whyNoVoice()) this.speaker.play(frame);
  }

  linkLost(): void {
    this.transmitter.stop("The connection to the hub was lost.");
    this.speaker.endAll();
  }

  readonly #report = (): void => {
    void checkSound(this.#context).then((sound) =>
      this.#notify({ kind: "sound", ...sound }),
    );
  };

  async #watchDevices(): Promise<void> {
    for (const gesture of ["pointerup", "keydown"]) {
      window.addEventListener(gesture, () => void this.#context.resume(), true);
    }
    const reportAutoplay = () =>
      this.#notify({
        kind: "autoplay",
        blocked: !whyNoVoice() && this.#context.state !== "running",
      });
    this.#context.addEventListener("statechange", reportAutoplay);
    navigator.mediaDevices?.addEventListener("devicechange", this.#report);
    const permission = await microphonePermission();
    permission?.addEventListener("change", this.#report);
    this.#report();
    reportAutoplay();
    // With leave already given, opening now saves the first word of the first call.
    if (permission?.state === "granted")
      await Promise.allSettled([this.#microphone.open()]);
  }
}
