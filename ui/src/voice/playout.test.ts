import { expect, test } from "vitest";
import { CUSHION_S, Playout } from "./playout";

test("jitter within the cushion is not heard", () => {
  const playout = new Playout();
  const first = playout.startOf(0, 10);
  expect(first).toBeCloseTo(10 + CUSHION_S);
  expect(playout.startOf(960, 10.07)).toBeCloseTo(first + 0.02);
});

test("a stall delays the rest rather than losing it", () => {
  const playout = new Playout();
  playout.startOf(0, 10);
  const late = playout.startOf(960, 11);
  expect(late).toBeCloseTo(11 + CUSHION_S);
  expect(playout.startOf(1920, 11)).toBeCloseTo(late + 0.02);
});
