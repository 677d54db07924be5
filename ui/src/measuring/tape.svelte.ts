// The measuring tape: the points that have been clicked, and the pointer as the next until it is finished.
import type { Place } from "../api/generated/api";
import { same } from "../live/same";
import type { Steering } from "../map/steering.svelte";

export class Tape {
  points = $state.raw<Place[]>([]);
  finished = $state(false);
  readonly #steering: Steering;

  constructor(steering: Steering) {
    this.#steering = steering;
  }

  get path(): Place[] {
    const { pointer } = this.#steering;
    if (this.finished || !pointer || this.points.length === 0)
      return this.points;
    const next = { lat: pointer.lat, lon: pointer.lon };
    return same(next, this.points.at(-1))
      ? this.points
      : [...this.points, next];
  }

  /** A second click on the last point finishes, and the one after that starts anew. */
  add(place: Place): void {
    if (this.finished) this.clear();
    if (same(place, this.points.at(-1))) this.finish();
    else this.points = [...this.points, place];
  }

  takeBack(): void {
    this.points = this.points.slice(0, -1);
    this.finished = false;
  }

  finish(): void {
    this.finished = this.points.length > 1;
  }

  clear(): void {
    this.points = [];
    this.finished = false;
  }
}
