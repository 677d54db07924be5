// Tiles cut a street at every junction, into pieces too short to carry its name. This joins them again.
import type { Point } from "./mercator";

const spot = (point?: Point) => `${point?.x},${point?.y}`;

/** Joins lines that meet end to end, whichever way they run. */
export function joined<P extends Point>(pieces: P[][]): P[][] {
  const unused = new Set(pieces);
  const endingAt = new Map<string, P[][]>();
  for (const piece of pieces) {
    for (const end of [spot(piece[0]), spot(piece.at(-1))]) {
      endingAt.set(end, [...(endingAt.get(end) ?? []), piece]);
    }
  }

  function extended(line: P[]): P[] {
    const end = spot(line.at(-1));
    const next = endingAt.get(end)?.find((piece) => unused.has(piece));
    if (!next) return line;
    unused.delete(next);
    const onward = spot(next[0]) === end ? next : [...next].reverse();
    return extended([...line, ...onward.slice(1)]);
  }

  const lines = [];
  for (const piece of unused) {
    unused.delete(piece);
    lines.push(extended(extended([...piece]).reverse()));
  }
  return lines;
}
