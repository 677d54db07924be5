import { expect, test } from "vitest";
import { formatAge, formatElapsed, isStale } from "./time";

test("a position is stale after a minute, or three missed reports if that is longer", () => {
  expect([isStale(60_000, 2), isStale(60_001, 2)]).toEqual([false, true]);
  expect([isStale(360_000, 120), isStale(360_001, 120)]).toEqual([false, true]);
});

test("an age is told in its largest unit, and is never negative", () => {
  expect(
    [-500, 59_999, 240_000, 7_200_000, 259_200_000].map(formatAge),
  ).toEqual(["0 s", "59 s", "4 min", "2 h", "3 d"]);
});

test("elapsed time runs past a day", () => {
  expect([2_537_000, 90_000_000].map(formatElapsed)).toEqual([
    "00:42:17",
    "25:00:00",
  ]);
});
