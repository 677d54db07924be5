// A line or a ring of any length, which gives only as many of its vertices as a view can show.
//
// It is halved again and again, and each stretch knows its box and how far it strays from its chord.
// A stretch that is out of view, or strays by less than can be seen, is replaced by that chord. The
// chord stays within the box, so what is inside a ring does not change anywhere in view.
import { turnsTo } from "../../zones/shape";
import { project } from "../mercator";

/** On the unit square of Web Mercator. */
export interface Extent {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

interface Stretch extends Extent {
  from: number;
  to: number;
  stray: number;
  halves: [Stretch, Stretch] | null;
}

/** As x, y, x, y… An object for each of a million vertices would cost more than the drawing. */
export type Run = number[];

const SHORTEST_STRETCH = 16;

export function overlap(a: Extent, b: Extent): boolean {
  return (
    a.left <= b.right &&
    b.left <= a.right &&
    a.top <= b.bottom &&
    b.top <= a.bottom
  );
}

export function extentAround(all: Extent[]): Extent {
  const whole = {
    left: Infinity,
    top: Infinity,
    right: -Infinity,
    bottom: -Infinity,
  };
  for (const { left, top, right, bottom } of all) {
    whole.left = Math.min(whole.left, left);
    whole.top = Math.min(whole.top, top);
    whole.right = Math.max(whole.right, right);
    whole.bottom = Math.max(whole.bottom, bottom);
  }
  return whole;
}

export const xOf = (run: Run, vertex: number) => run[2 * vertex] ?? 0;
export const yOf = (run: Run, vertex: number) => run[2 * vertex + 1] ?? 0;

/** From a point to the segment between two vertices of a run. */
export function distanceTo(
  run: Run,
  from: number,
  to: number,
  x: number,
  y: number,
): number {
  const alongX = xOf(run, to) - xOf(run, from);
  const alongY = yOf(run, to) - yOf(run, from);
  const offX = x - xOf(run, from);
  const offY = y - yOf(run, from);
  const share = (offX * alongX + offY * alongY) / (alongX ** 2 + alongY ** 2);
  const nearest = Math.max(0, Math.min(1, share || 0));
  return Math.sqrt(
    (offX - nearest * alongX) ** 2 + (offY - nearest * alongY) ** 2,
  );
}

export class Contour {
  readonly #run: Run;
  readonly #whole: Stretch;

  /** Of longitudes and latitudes, moved east by `shift` degrees. A ring ends where it began. */
  constructor(vertices: readonly (readonly number[])[], shift: number) {
    const run: Run = new Array(2 * vertices.length);
    let before = vertices[0]?.[0] ?? 0;
    vertices.forEach((vertex, index) => {
      const lon = vertex[0] ?? 0;
      // An edge takes the short way round, unless it spans the whole world.
      if (Math.abs(lon - before) < 360) shift += turnsTo(lon, before);
      before = lon;
      const { x, y } = project(vertex[1] ?? 0, lon + shift);
      run[2 * index] = x;
      run[2 * index + 1] = y;
    });
    this.#run = run;
    this.#whole = this.#stretch(0, vertices.length - 1);
  }

  get extent(): Extent {
    return this.#whole;
  }

  /** Within `view`, it is nowhere further than `tolerance` from the exact line. */
  seenIn(view: Extent, tolerance: number): Run {
    const run = this.#run;
    const seen = run.slice(0, 2);
    const keep = (vertex: number) =>
      seen.push(xOf(run, vertex), yOf(run, vertex));
    const visit = (stretch: Stretch) => {
      const { from, to, stray, halves } = stretch;
      if (stray < tolerance || !overlap(stretch, view)) keep(to);
      else if (halves) halves.forEach(visit);
      else for (let vertex = from + 1; vertex <= to; vertex++) keep(vertex);
    };
    visit(this.#whole);
    return seen;
  }

  #stretch(from: number, to: number): Stretch {
    const run = this.#run;
    const strayOf = (vertex: number) =>
      distanceTo(run, from, to, xOf(run, vertex), yOf(run, vertex));
    if (to - from > SHORTEST_STRETCH) {
      const middle = (from + to) >> 1;
      const first = this.#stretch(from, middle);
      const second = this.#stretch(middle, to);
      const { left, top, right, bottom } = extentAround([first, second]);
      // An upper bound, which spares a pass over every vertex at every depth.
      const stray = strayOf(middle) + Math.max(first.stray, second.stray);
      const halves: [Stretch, Stretch] = [first, second];
      return { left, top, right, bottom, from, to, stray, halves };
    }
    let { left, top, right, bottom } = extentAround([]);
    let stray = 0;
    for (let vertex = from; vertex <= to; vertex++) {
      left = Math.min(left, xOf(run, vertex));
      top = Math.min(top, yOf(run, vertex));
      right = Math.max(right, xOf(run, vertex));
      bottom = Math.max(bottom, yOf(run, vertex));
      stray = Math.max(stray, strayOf(vertex));
    }
    return { left, top, right, bottom, from, to, stray, halves: null };
  }
}
