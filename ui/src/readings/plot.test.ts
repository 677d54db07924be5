import { expect, test } from "vitest";
import { fix } from "../live/examples";
import { joined, plotOf } from "./plot";

const co = (secondsOld: number, value: number) => ({
  sensor: "co_ppm",
  unit: "ppm",
  time: fix(secondsOld).time,
  value,
});

test("history and the stream join in order, each reading once", () => {
  expect(
    joined([co(5, 2), co(0, 3)], [co(9, 1), co(5, 2)]).map(
      ({ value }) => value,
    ),
  ).toEqual([1, 2, 3]);
});

test("the scale takes in the threshold, but the min and max do not", () => {
  const plot = plotOf(
    [co(10, 0), co(0, 25)],
    [{ value: 50, side: "above", name: "Gas" }],
  );
  expect(plot).toMatchObject({
    points: "0.0,100.0 100.0,50.0",
    lines: [{ y: 0 }],
    least: 0,
    most: 25,
  });
});

test("a single reading is a short level line", () => {
  expect(plotOf([co(0, 7)], []).points).toBe("96.0,50.0 100.0,50.0");
});
