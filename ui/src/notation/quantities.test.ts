import { afterEach, expect, test } from "vitest";
import { unitSystem } from "./notation.svelte";
import {
  formatArea,
  formatBearing,
  formatDistance,
  formatSpeed,
} from "./quantities";
import { scaleBar } from "./scale";

afterEach(() => (unitSystem.value = "metric"));

const readings = () => [
  ...[85, 999.7, 16_093.44].map((metres) => formatDistance(metres)),
  ...[850, 31_400, 24_551_182, 1_164_622_422].map(formatArea),
  formatSpeed(26.8224),
];

test("metric units", () => {
  expect(readings().join("; ")).toBe(
    "85 m; 1.0 km; 16.1 km; 850 m²; 3.1 ha; 24.6 km²; 1,165 km²; 97 km/h",
  );
});

test("US units", () => {
  unitSystem.value = "us";
  expect(readings().join("; ")).toBe(
    "279 ft; 3,280 ft; 10.0 mi; 9,149 ft²; 7.8 ac; 6,067 ac; 287,784 ac; 60 mph",
  );
});

test("a bearing lies from 0° to 359°", () => {
  expect([42, -90, 359.7, -0.2].map(formatBearing)).toEqual([
    "NE 42°",
    "W 270°",
    "N 0°",
    "N 0°",
  ]);
});

test("the scale shrinks with latitude, and is round in either system", () => {
  expect(scaleBar(60, 16)).toEqual({ label: "100 m", widthPx: 84 });
  expect(scaleBar(0, 10)).toEqual({ label: "10 km", widthPx: 65 });
  unitSystem.value = "us";
  expect(scaleBar(60, 16)).toEqual({ label: "200 ft", widthPx: 51 });
  expect(scaleBar(0, 10)).toEqual({ label: "5 mi", widthPx: 53 });
});
