// The sound devices that a browser lists, and which of them stands in for one that has gone.
import type { SoundDevice } from "../api/generated/api";
import { recall, store } from "../shell/storage";

type Listed = Pick<MediaDeviceInfo, "deviceId" | "label">;

const NAMES = "device-names";
/** Chromium lists the default device a second time under these ids. */
const ALIASES = ["default", "communications"];

/** A device that has gone is no longer listed, and must still be named. */
function rememberedName(id: string): string {
  const name = Object(recall(NAMES))[id];
  return typeof name === "string" ? name : "The chosen device";
}

/** The microphones, or the speakers. */
export class DeviceList {
  readonly choices: { id: string; name: string }[];
  readonly isEmpty: boolean;
  readonly #defaultName: string;
  /** Until the microphone is allowed, a browser says only that there is a device. */
  readonly #withheld: boolean;

  constructor(listed: Listed[]) {
    this.isEmpty = listed.length === 0;
    this.#withheld = listed.some(({ deviceId }) => !deviceId);
    this.#defaultName = listed[0]?.label || "The browser's default";
    this.choices = listed
      .filter(({ deviceId }) => deviceId && !ALIASES.includes(deviceId))
      .map(({ deviceId, label }) => ({ id: deviceId, name: label }));
  }

  /** Moves to the wanted device, or failing that to the default one. Rejects if that fails too. */
  async settle(
    wanted: string | null,
    use: (device: string | null) => Promise<void>,
  ): Promise<SoundDevice> {
    const found = this.choices.find(({ id }) => id === wanted);
    if (found) {
      store(NAMES, { ...Object(recall(NAMES)), [found.id]: found.name });
      const [opening] = await Promise.allSettled([use(found.id)]);
      if (opening.status === "fulfilled")
        return { state: "ready", name: found.name };
    }
    await use(null);
    const name = this.#defaultName;
    return wanted === null || this.#withheld
      ? { state: "ready", name }
      : { state: "fallback", name, wanted: rememberedName(wanted) };
  }
}
