import { expect, test } from "vitest";
import { fix } from "../live/examples";
import { motionOf } from "./motion";

test.each([
  [{}, ""],
  [{ speed_mps: 12, heading_deg: 48 }, "43 km/h, heading NE (48°)"],
  [{ speed_mps: 1.4 }, "5 km/h"],
  [{ heading_deg: 359.7 }, "heading N (0°)"],
  [{ speed_mps: 0, heading_deg: 90 }, "not moving"],
])("%j reads “%s”", (motion, words) => {
  expect(motionOf({ ...fix(), ...motion })).toBe(words);
});
