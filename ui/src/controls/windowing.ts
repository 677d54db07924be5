// Which rows of a long list are near enough to the viewport to be worth rendering.

const OVERSCAN_PX = 400;

/** Where each row starts, and last, where the list ends. */
export function rowTops(heights: number[]): number[] {
  let top = 0;
  return [0, ...heights.map((height) => (top += height))];
}

export function visibleRange(
  tops: number[],
  scrollPx: number,
  viewportPx: number,
): [number, number] {
  const rows = tops.length - 1;
  // Filtering can leave the scroll position past the new end for a frame.
  const from = Math.min(scrollPx, Math.max(0, (tops[rows] ?? 0) - viewportPx));
  const first = tops.findIndex((top) => top > from - OVERSCAN_PX) - 1;
  const end = tops.findIndex((top) => top >= from + viewportPx + OVERSCAN_PX);
  return [Math.max(0, first), end < 0 ? rows : end];
}
