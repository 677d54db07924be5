import { expect, test } from "vitest";
import { rowTops, visibleRange } from "./windowing";

const rows = (count: number) => rowTops(Array(count).fill(40));

test("only the rows near the viewport are rendered", () => {
  expect(visibleRange(rows(20_000), 40_000, 600)).toEqual([990, 1025]);
});

test("a list that has shrunk under the scroll position still shows", () => {
  expect([
    visibleRange(rows(3), 40_000, 600),
    visibleRange(rows(0), 0, 600),
  ]).toEqual([
    [0, 3],
    [0, 0],
  ]);
});
