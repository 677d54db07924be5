// Keeps the browser on the chosen microphone and speakers, on others while those are gone, and says which.
import type { RadioSettings, SoundDevice } from "../api/generated/api";
import type { Notice } from "../backend/backend";
import { DEFAULT_SETTINGS } from "../sound/settings";
import { DeviceList } from "./device-list";
import {
  BLOCKED,
  Microphone,
  microphonePermission,
  NO_MICROPHONE,
  whyNoVoice,
} from "./microphone";
import { Output } from "./output";
import type { Samples } from "./samples";

export interface DevicesListener {
  notify(notice: Notice): void;
  frame(samples: Samples): void;
  /** No microphone is left at all. */
  deaf(detail: string): void;
  monitor(output: Output | null): void;
}

const NO_SPEAKER = "No speaker or headset was found. Plug one in.";

const missing = (detail: string): SoundDevice => ({ state: "missing", detail });

export class Devices {
  readonly main = new Output();
  readonly #listener: DevicesListener;
  readonly #microphone: Microphone;
  #second: Output | null = null;
  #settings = DEFAULT_SETTINGS;
  /** Whether the user has done something that needs the microphone, and so may be asked for it. */
  #needed = false;
  #settling: Promise<unknown> = Promise.resolve();

  constructor(listener: DevicesListener) {
    const settle = () => void this.#settle();
    this.#listener = listener;
    this.#microphone = new Microphone(
      this.main.context,
      listener.frame,
      settle,
    );
    navigator.mediaDevices?.addEventListener("devicechange", settle);
    void microphonePermission().then((permission) =>
      permission?.addEventListener("change", settle),
    );
    this.main.context.addEventListener("statechange", () => this.#autoplay());
  }

  get monitor(): Output {
    return (this.#settings.monitor_speaker && this.#second) || this.main;
  }

  configure(settings: RadioSettings): void {
    this.#settings = settings;
    void this.#settle();
  }

  /** Rejects with words for the user. */
  async openMicrophone(): Promise<void> {
    if (this.#microphone.isOpen) return;
    this.#needed = true;
    const microphone = await this.#settle();
    if (microphone.state === "missing") throw new Error(microphone.detail);
  }

  /** One at a time: unplugging a headset fires several events at once. Gives the microphone's state. */
  #settle(): Promise<SoundDevice> {
    const settled = this.#settling
      .then(() => this.#choose())
      .catch((error: Error) => {
        const none = missing(error.message);
        return { microphone: none, speaker: none, monitor_speaker: null };
      })
      .then((sound) => {
        const { microphone } = sound;
        this.#listener.notify({ kind: "sound", ...sound });
        this.#autoplay();
        if (microphone.state === "missing")
          this.#listener.deaf(microphone.detail);
        return microphone;
      });
    this.#settling = settled;
    return settled;
  }

  async #choose() {
    const obstacle = whyNoVoice();
    if (obstacle) throw new Error(obstacle);
    const microphone = await this.#chooseMicrophone();
    // Listed after the microphone is open, as only then does a browser name its devices.
    const inputs = await this.#list("audioinput");
    const outputs = await this.#list("audiooutput");
    this.#listener.notify({
      kind: "devices",
      inputs: inputs.choices,
      outputs: this.main.steerable ? outputs.choices : [],
    });

    const { speaker, monitor_speaker } = this.#settings;
    const second = monitor_speaker ? (this.#second ??= new Output()) : null;
    const aside =
      second && (await this.#steer(second, monitor_speaker, outputs));
    const main = await this.#steer(this.main, speaker, outputs);
    // Without its own device, monitored traffic joins the rest, where someone is listening.
    this.#listener.monitor(aside?.state === "ready" ? second : null);
    const joined = aside?.state === "fallback" && main.state !== "missing";
    return {
      microphone,
      speaker: main,
      monitor_speaker: joined ? { ...aside, name: main.name } : aside,
    };
  }

  async #chooseMicrophone(): Promise<SoundDevice> {
    const { microphone, auto_gain } = this.#settings;
    const permission = (await microphonePermission())?.state;
    const inputs = await this.#list("audioinput");
    if (inputs.isEmpty) return missing(NO_MICROPHONE);
    if (permission === "denied") return missing(BLOCKED);
    // With leave already given, opening now saves the first word of the first call.
    const open = this.#needed || permission === "granted";
    return inputs
      .settle(microphone, async (device) => {
        if (open) await this.#microphone.open(device, auto_gain);
      })
      .catch((error: Error) => missing(error.message));
  }

  async #steer(output: Output, wanted: string | null, outputs: DeviceList) {
    // Only browsers that can choose an output list them; elsewhere an empty list means nothing.
    if (outputs.isEmpty && output.steerable) return missing(NO_SPEAKER);
    return outputs
      .settle(wanted, (device) => output.use(device))
      .catch(() => missing(NO_SPEAKER));
  }

  async #list(kind: MediaDeviceKind): Promise<DeviceList> {
    const all = await navigator.mediaDevices.enumerateDevices();
    return new DeviceList(all.filter((device) => device.kind === kind));
  }

  #autoplay(): void {
    // Alarms sound even where voice cannot.
    const blocked = !this.main.running;
    this.#listener.notify({ kind: "autoplay", blocked });
  }
}
