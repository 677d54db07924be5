// The member's own distress. It is sent until the hub has it, and never said to be there before it is.
import type { Alert, AlertId, Update } from "../../api/generated/api";
import { Problem } from "../../api/problem";
import type { Picture } from "../../live/picture.svelte";
import { isObject, isTrue, Keepsake } from "../link/keepsake";
import { isRefusal } from "../link/requests";
import type { FieldHub } from "../link/routes";

/** Attempts overlap, since the hub makes one alert of them all and a dead link takes long to say so. */
export const RETRY_MS = 2500;

export type Stage = "none" | "sending" | "received" | "acknowledged";

const unsent = new Keepsake<true>("distress", isTrue);
const answered = new Keepsake<Alert>("alert", isObject);

export class Distress {
  /** Whether an attempt has failed, or is overdue. */
  delayed = $state(false);
  /** It is over, and not by this member's own press. */
  ended = $state(false);
  problem = $state<string | null>(null);
  #pending = $state(false);
  /** The hub's answer, until the stream tells of it. */
  #answered = $state.raw<Alert | null>(answered.read());
  #timer: ReturnType<typeof setInterval> | undefined;
  #known: Alert | null = null;
  #clearing: AlertId | null = null;
  #cleared: AlertId | null = null;
  readonly #hub: FieldHub;
  readonly #picture: Picture;
  readonly #changed: (stage: Stage) => void;

  /** `changed` is told when the hub or a dispatcher has moved it on. */
  constructor(
    hub: FieldHub,
    picture: Picture,
    changed: (stage: Stage) => void,
  ) {
    this.#hub = hub;
    this.#picture = picture;
    this.#changed = changed;
    this.#known = this.alert;
    if (unsent.read()) this.raise();
  }

  get alert(): Alert | null {
    const { alerts, meId } = this.#picture;
    return (
      [...alerts.values()].find(({ member }) => member === meId) ??
      this.#answered
    );
  }

  get stage(): Stage {
    if (this.#pending) return "sending";
    if (!this.alert) return "none";
    return this.alert.acknowledged ? "acknowledged" : "received";
  }

  raise(): void {
    if (this.#pending) return;
    this.#pending = true;
    this.ended = this.delayed = false;
    // A hub that has crashed may give an old id to the new alert.
    this.problem = this.#cleared = this.#clearing = null;
    unsent.write(true);
    this.#timer = setInterval(() => {
      this.delayed = true;
      void this.#attempt();
    }, RETRY_MS);
    void this.#attempt();
  }

  /** Unlike raising it, this is tried once: an alarm that stands too long does the lesser harm. */
  async end(): Promise<void> {
    this.stopTrying();
    const { alert } = this;
    if (!alert) return;
    this.problem = null;
    this.#clearing = alert.id;
    try {
      await this.#hub.safety.actOnAlert(alert.id, "clear");
    } catch (error) {
      this.#clearing = null;
      this.problem = `It has not been ended. ${Problem.of(error).message}`;
    }
  }

  stopTrying(): void {
    clearInterval(this.#timer);
    this.#pending = false;
    unsent.write(null);
  }

  /** To be shown each update after the picture. */
  follow(update: Update): void {
    if (!("alerts" in update)) return;
    const { meId } = this.#picture;
    const own = update.alerts.filter(({ member }) => member === meId);
    this.#cleared = own.find(({ cleared }) => cleared)?.id ?? this.#cleared;
    if (own.length > 0 || update.type === "snapshot")
      answered.write((this.#answered = null));
    const [before, now] = [this.#known, this.alert];
    this.#known = now;
    if (now) this.ended = false;
    if (now && now.state !== before?.state && !this.#pending)
      this.#changed(this.stage);
    if (!before || now) return;
    this.problem = null;
    if (before.id === this.#clearing) return;
    if (before.id === this.#cleared) this.ended = true;
    else void this.#lookFor(before);
  }

  async #attempt(): Promise<void> {
    const alert = await this.#hub.safety.raiseDistress().catch(() => null);
    if (!alert) {
      this.delayed = true;
      return;
    }
    const wasPending = this.#pending;
    this.stopTrying();
    // The stream may be ahead of the answer, or shut to a disabled phone.
    if (!this.#picture.alerts.has(alert.id) && alert.id !== this.#cleared)
      answered.write((this.#answered = this.#known = alert));
    if (wasPending) this.#changed(this.stage);
  }

  /** It is missing from a snapshot. Somebody cleared it, or the hub lost it in a crash. */
  async #lookFor(gone: Alert): Promise<void> {
    const isLost = await this.#hub.alert(gone.id).then(
      (found) => found.raised !== gone.raised,
      (error) => (isRefusal(error) ? true : null),
    );
    if (this.stage !== "none") return;
    if (isLost === null) setTimeout(() => void this.#lookFor(gone), RETRY_MS);
    else if (isLost) this.raise();
    else this.ended = true;
  }
}
