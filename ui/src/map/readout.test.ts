import { expect, test } from "vitest";
import { formatCoordinate, scaleBar } from "./readout";

test("a longitude from a panned map is wrapped", () => {
  expect(formatCoordinate(60.170524, 384.9441)).toBe("60.17052, 24.94410");
});

test("the scale shrinks with latitude", () => {
  expect(scaleBar(60, 16)).toEqual({ label: "100 m", widthPx: 84 });
  expect(scaleBar(0, 10)).toEqual({ label: "10 km", widthPx: 65 });
});
