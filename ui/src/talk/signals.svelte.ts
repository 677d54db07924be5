// What a dispatcher does to the air besides talking: tones, the channel marker, and cutting a talker.
import type {
  AlertTone,
  Talkgroup,
  Target,
  Transmission,
} from "../api/generated/api";
import type { Hub } from "../api/hub";
import { TONE_NAMES } from "../live/calls";
import type { Picture } from "../live/picture.svelte";
import type { Toasts } from "../shell/toasts.svelte";

/** An evacuation that was begun and forgotten must not lie in wait for a stray click. */
const ARMED_MS = 10_000;

export class Signals {
  /** The first of the two steps that send the evacuation signal has been taken. */
  armed = $state(false);
  #disarming: ReturnType<typeof setTimeout> | undefined;
  readonly #hub: Hub;
  readonly #picture: Picture;
  readonly #toasts: Toasts;

  constructor(hub: Hub, picture: Picture, toasts: Toasts) {
    this.#hub = hub;
    this.#picture = picture;
    this.#toasts = toasts;
  }

  /** This console's own tone of that kind, while it lasts. */
  sounding(tone: AlertTone): Transmission | undefined {
    const { transmissions, meId } = this.#picture;
    return [...transmissions.values()].find(
      (running) => running.tone === tone && running.member === meId,
    );
  }

  arm(armed: boolean): void {
    this.armed = armed;
    clearTimeout(this.#disarming);
    if (armed) this.#disarming = setTimeout(() => this.arm(false), ARMED_MS);
  }

  sound(tone: AlertTone, to: Target): Promise<void> {
    this.arm(false);
    return this.#try(
      this.#hub.soundTone({ to, tone }),
      `${TONE_NAMES[tone]} was not sent`,
    );
  }

  cut({ id, member, tone }: Transmission): Promise<void> {
    return this.#try(
      this.#hub.cut(id),
      tone
        ? `${TONE_NAMES[tone]} was not stopped`
        : `${this.#picture.callsignOf(member)} was not cut off`,
    );
  }

  toggleMarker({ id, name, marker }: Talkgroup): Promise<void> {
    return this.#try(
      this.#hub.changeTalkgroup(id, { marker: !marker }),
      `The marker on ${name} was not changed`,
    );
  }

  async #try(request: Promise<unknown>, failure: string): Promise<void> {
    await request.catch((error) => this.#toasts.failed(failure, error));
  }
}
