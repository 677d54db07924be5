// Takes a fix as often as the hub wants one, and at once when a dispatcher asks.
import type { Fix } from "../../api/generated/api";

export type Reception = "searching" | "found" | "blocked";

/** Until the hub has said. */
const USUAL_INTERVAL_S = 10;
/** A receiver that is moving gives one a second. */
const FRESH_MS = 1500;
const SEARCH_MS = 20_000;
/** The hub moves nobody between zones on a fix that is worse. */
const TRUSTED_M = 100;

const timestampOf = (ms: number) => new Date(ms).toISOString();
const isRough = (fix: Fix | null) => (fix?.accuracy_m ?? 0) > TRUSTED_M;

export class Tracker {
  reception = $state<Reception>("searching");
  latest = $state.raw<Fix | null>(null);
  #latestMs = 0;
  #reported: Fix | null = null;
  #reportedMs = 0;
  #due = true;
  #intervalS = USUAL_INTERVAL_S;
  #watch: number | null = null;
  #permission: PermissionStatus | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #report: (fix: Fix) => void;
  readonly #hubMs: () => number;

  /** Fixes are timed by the hub's clock, for the phone's may be wrong. */
  constructor(report: (fix: Fix) => void, hubMs: () => number) {
    this.#report = report;
    this.#hubMs = hubMs;
  }

  start(): void {
    this.watch();
    // A watch that was refused is over, even if its owner then allows it.
    navigator.permissions?.query({ name: "geolocation" }).then(
      (permission) => {
        this.#permission = permission;
        permission.onchange = () => this.watch();
      },
      () => {},
    );
  }

  /** Also the way to get a fix from a phone that lies still, as its watch then falls silent. */
  watch(): void {
    this.#unwatch();
    this.#watch = navigator.geolocation.watchPosition(
      ({ coords }) => this.#take(coords),
      ({ code, PERMISSION_DENIED }) => {
        this.reception = code === PERMISSION_DENIED ? "blocked" : "searching";
      },
      { enableHighAccuracy: true, maximumAge: 0, timeout: SEARCH_MS },
    );
  }

  stop(): void {
    if (this.#permission) this.#permission.onchange = null;
    clearTimeout(this.#timer);
    this.#unwatch();
  }

  setInterval(seconds: number): void {
    this.#intervalS = seconds;
    if (!this.#due) this.#schedule();
  }

  /** An old fix is never passed off as a new one. */
  reportNow(): void {
    clearTimeout(this.#timer);
    this.#due = true;
    const { latest } = this;
    const fresh = performance.now() - this.#latestMs < FRESH_MS;
    if (latest && fresh && latest !== this.#reported) this.#send(latest);
    else if (latest || this.reception === "blocked") this.watch();
  }

  #unwatch(): void {
    if (this.#watch !== null) navigator.geolocation.clearWatch(this.#watch);
    this.#watch = null;
  }

  #take({ latitude, longitude, accuracy }: GeolocationCoordinates): void {
    const fix = {
      lat: latitude,
      lon: longitude,
      accuracy_m: Math.round(accuracy),
      time: timestampOf(this.#hubMs()),
    };
    this.reception = "found";
    this.latest = fix;
    this.#latestMs = performance.now();
    // The first fix is often from the network, with the satellites' just behind it.
    if (this.#due || (isRough(this.#reported) && !isRough(fix)))
      this.#send(fix);
  }

  #send(fix: Fix): void {
    this.#due = false;
    this.#reported = fix;
    this.#reportedMs = performance.now();
    this.#schedule();
    this.#report(fix);
  }

  #schedule(): void {
    clearTimeout(this.#timer);
    const dueMs = this.#reportedMs + this.#intervalS * 1000;
    this.#timer = setTimeout(() => this.reportNow(), dueMs - performance.now());
  }
}
