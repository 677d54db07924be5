// The console's sound: what the user has chosen, and what the Backend says has come of it.
import type { RadioSettings, SoundDevice } from "../api/generated/api";
import type { Backend, NoticeOf } from "../backend/backend";
import { recall, store } from "../shell/storage";
import type { Toasts } from "../shell/toasts.svelte";
import { restoredSettings } from "./settings";

export type Slot = "microphone" | "speaker" | "monitor_speaker";

export const SLOTS: Record<Slot, string> = {
  microphone: "Microphone",
  speaker: "Speaker",
  monitor_speaker: "Monitor speaker",
};

type SoundNotice = NoticeOf<
  "level" | "sound" | "devices" | "global_key" | "voice_path" | "autoplay"
>;

const KEY = "sound";
const ALL_SLOTS = Object.keys(SLOTS) as Slot[];

export class Sound {
  settings = $state.raw(restoredSettings(recall(KEY)));
  /** Null until the Backend has looked. */
  inUse = $state.raw<Record<Slot, SoundDevice | null> | null>(null);
  devices = $state.raw<NoticeOf<"devices"> | null>(null);
  globalKey = $state.raw<NoticeOf<"global_key"> | null>(null);
  path = $state<NoticeOf<"voice_path">["path"]>("stream");
  level = $state(0);
  /** A browser withholds sound until the first click. */
  silenced = $state(false);
  readonly #backend: Pick<Backend, "configure">;
  readonly #toasts: Toasts;
  /** Slots whose loss has been announced, and whose return therefore must be. */
  #lost: Partial<Record<Slot, boolean>> = {};

  constructor(backend: Pick<Backend, "configure">, toasts: Toasts) {
    this.#backend = backend;
    this.#toasts = toasts;
  }

  get fallbacks() {
    return ALL_SLOTS.flatMap((slot) => {
      const device = this.inUse?.[slot];
      return device?.state === "fallback" ? [{ slot, ...device }] : [];
    });
  }

  change(change: Partial<RadioSettings>): void {
    // Choosing another device is not the return of the lost one.
    for (const slot of ALL_SLOTS) if (slot in change) this.#lost[slot] = false;
    this.settings = { ...this.settings, ...change };
    store(KEY, this.settings);
    this.#backend.configure(this.settings);
  }

  hear(notice: SoundNotice): void {
    if (notice.kind === "level") this.level = notice.level;
    else if (notice.kind === "sound") this.#found(notice);
    else if (notice.kind === "devices") this.devices = notice;
    else if (notice.kind === "global_key") this.globalKey = notice;
    else if (notice.kind === "voice_path") this.path = notice.path;
    else if (notice.kind === "autoplay") this.silenced = notice.blocked;
  }

  #found(inUse: Record<Slot, SoundDevice | null>): void {
    this.inUse = inUse;
    for (const slot of ALL_SLOTS) {
      const device = inUse[slot];
      if (device?.state === "ready") {
        if (this.#lost[slot])
          this.#toasts.say("good", `${SLOTS[slot]} is back: ${device.name}`);
        this.#lost[slot] = false;
      } else if (device) {
        this.#lost[slot] = true;
      }
    }
  }
}
