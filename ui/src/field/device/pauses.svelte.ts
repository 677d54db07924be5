// Notices when the browser had hidden, frozen or closed the page, and for how long.
import { isNumber, Keepsake } from "../link/keepsake";

/** Shorter than this is a reload, or a slow moment. */
const WORTH_TELLING_MS = 5000;
/** Longer than this is the next shift. */
const LONGEST_TOLD_MS = 12 * 3_600_000;

/** Kept, since a phone that is short of memory closes a hidden page without a word. */
const hiddenSince = new Keepsake<number>("hidden", isNumber);

export class Pauses {
  /** How long the last one was, until the user has put the notice away. */
  lastMs = $state<number | null>(null);
  #activeMs: number;
  #ranMs = Date.now();
  #wasHidden: boolean;
  readonly #thawed: () => void;

  /** `thawed` is told when no code at all has run for a while. */
  constructor(thawed: () => void) {
    const since = hiddenSince.read();
    this.#thawed = thawed;
    this.#activeMs = since ?? Date.now();
    this.#wasHidden = since !== null;
  }

  /** To be called every second, and when the page is hidden or shown. */
  tick(hidden: boolean): void {
    const nowMs = Date.now();
    const [pauseMs, frozenMs] = [nowMs - this.#activeMs, nowMs - this.#ranMs];
    if (hidden !== this.#wasHidden)
      hiddenSince.write(hidden ? this.#activeMs : null);
    this.#wasHidden = hidden;
    this.#ranMs = nowMs;
    // A hidden page that still runs gets no positions, so it counts as stopped.
    if (hidden) return;
    this.#activeMs = nowMs;
    if (frozenMs >= WORTH_TELLING_MS) this.#thawed();
    if (pauseMs >= WORTH_TELLING_MS && pauseMs < LONGEST_TOLD_MS)
      this.lastMs = pauseMs;
  }
}
