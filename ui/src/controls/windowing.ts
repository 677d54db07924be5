// Which rows of a long list are near enough to the viewport to be worth rendering.

const OVERSCAN_PX = 400;

/** Where each row starts, and last, where the list ends. */
export function rowTops(heights: number[]): number[] {
  let top = 0;
  return [0, ...heights.map((height) => (top += height))];
}

/** How many rows start before the height. */
function rowsAbove(tops: number[], px: number): number {
  let [low, high] = [0, tops.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((tops[middle] ?? 0) < px) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function visibleRange(
  tops: number[],
  scrollPx: number,
  viewportPx: number,
): [number, number] {
  const rows = tops.length - 1;
  // Filtering can leave the scroll position past the new end for a frame.
  const from = Math.min(scrollPx, Math.max(0, (tops[rows] ?? 0) - viewportPx));
  const first = rowsAbove(tops, from - OVERSCAN_PX + 1) - 1;
  return [Math.max(0, first), rowsAbove(tops, from + viewportPx + OVERSCAN_PX)];
}
