// The features of a file that is about to come in, and which of them the dispatcher wants.
import type { DraftFeature } from "../api/generated/api";
import type { Look, Sheet } from "../map/detail/feature-scene";
import type { Feature } from "../map/detail/features";
import { Sketch, type Kind } from "../map/detail/sketch";
import { legible } from "../markers/appearance";
import { token } from "../theme/tokens";

export interface Candidate extends Feature {
  id: string;
  /** The hub's, by which it is asked for. */
  number: number;
  folder: string | null;
  color: string | null;
}

export function candidateOf({
  number,
  name,
  folder,
  color,
  geometry,
}: DraftFeature): Candidate {
  return {
    id: String(number),
    number,
    name,
    folder,
    color: color && legible(color),
    sketch: new Sketch(geometry),
  };
}

export class Choice {
  all = $state.raw<Candidate[]>([]);
  /** The last that was clicked on the map, for the list to scroll to. */
  pointedOut = $state.raw<Candidate | null>(null);
  /** 1 at the number of each that is left out. Replaced and never changed, as 300,000 signals would be slow. */
  #leftOut = $state.raw(new Uint8Array());

  readonly chosen = $derived.by(() => {
    const leftOut = this.#leftOut;
    return this.all.filter(({ number }) => !leftOut[number]);
  });

  readonly counts = $derived.by(() => {
    const counts: Record<Kind, number> = { area: 0, line: 0, point: 0 };
    for (const { sketch } of this.chosen) counts[sketch.kind]++;
    return counts;
  });

  /** What is left out stays on the map, faintly, so that a click can bring it back. */
  get sheets(): Sheet<Candidate>[] {
    const faint: Look = { color: token("text-dim"), manner: "faint" };
    const leftOut = this.#leftOut;
    return [
      {
        features: this.chosen,
        lookOf: ({ color }) => ({
          color: color ?? token("accent"),
          manner: "filled",
        }),
      },
      {
        features: this.all.filter(({ number }) => leftOut[number]),
        lookOf: () => faint,
      },
    ];
  }

  /** For the hub: absent when everything is wanted. */
  get only(): number[] | undefined {
    if (this.chosen.length === this.all.length) return undefined;
    return this.chosen.map(({ number }) => number);
  }

  /** How many of them are wanted. */
  among(candidates: Candidate[]): number {
    const leftOut = this.#leftOut;
    return candidates.reduce(
      (sum, { number }) => (leftOut[number] ? sum : sum + 1),
      0,
    );
  }

  set(candidates: Candidate[], wanted: boolean): void {
    const highest = this.all.reduce(
      (most, { number }) => Math.max(most, number),
      0,
    );
    const leftOut = new Uint8Array(highest + 1);
    leftOut.set(this.#leftOut);
    for (const { number } of candidates) leftOut[number] = wanted ? 0 : 1;
    this.#leftOut = leftOut;
  }

  /** Takes them all, unless all are taken already. */
  toggle(candidates: Candidate[]): void {
    this.set(candidates, this.among(candidates) < candidates.length);
  }

  clicked(candidate: Candidate): void {
    this.toggle([candidate]);
    this.pointedOut = candidate;
  }
}
