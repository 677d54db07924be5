// Carries an icon smoothly from one fix to the next.
import { nearestCopy, type Point } from "./mercator";

/** An icon trails its true place by the length of its glide, so glides stay short. */
const LONGEST_MS = 2000;
const SHORTEST_MS = 200;
/** About a kilometre at the equator. Further than this is a correction, not a journey. */
const JUMP = 2.5e-5;

export class Glide {
  x: number;
  y: number;
  #from: Point;
  #to: Point;
  #startMs: number;
  #lengthMs = 0;

  constructor(at: Point, nowMs: number) {
    this.x = at.x;
    this.y = at.y;
    this.#from = this.#to = at;
    this.#startMs = nowMs;
  }

  /** Sets off at the pace of the fixes, so that steady reports give steady motion. */
  headFor(to: Point, nowMs: number): void {
    if (to.x === this.#to.x && to.y === this.#to.y) return;
    this.advance(nowMs);
    this.#from = { x: nearestCopy(this.x, to.x), y: this.y };
    this.#to = to;
    const far = Math.hypot(to.x - this.#from.x, to.y - this.y) > JUMP;
    const pace = Math.max(SHORTEST_MS, nowMs - this.#startMs);
    this.#lengthMs = far ? 0 : Math.min(LONGEST_MS, pace);
    this.#startMs = nowMs;
  }

  /** Updates `x` and `y`, and says whether there is further to go. */
  advance(nowMs: number): boolean {
    const elapsed = Math.max(0, nowMs - this.#startMs);
    const share = elapsed >= this.#lengthMs ? 1 : elapsed / this.#lengthMs;
    this.x = this.#from.x + (this.#to.x - this.#from.x) * share;
    this.y = this.#from.y + (this.#to.y - this.#from.y) * share;
    return share < 1;
  }
}
