import { expect, test } from "vitest";
import { joined } from "./street-lines";

test("pieces are joined whichever way they run, and a gap stays a gap", () => {
  const pieces = [
    [1, 2],
    [3, 2],
    [0, 1],
    [7, 8],
  ].map((xs) => xs.map((x) => ({ x, y: 0 })));
  expect(joined(pieces).map((line) => line.map(({ x }) => x))).toEqual([
    [3, 2, 1, 0],
    [8, 7],
  ]);
});
