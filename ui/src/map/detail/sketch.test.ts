import { expect, test } from "vitest";
import { ringContains } from "../../zones/shape";
import { project } from "../mercator";
import { distanceTo, type Run } from "./contour";
import { Sketch } from "./sketch";

const WORLD = { left: 0, top: 0, right: 1, bottom: 1 };
const pixelAt = (zoom: number) => 1 / (256 * 2 ** zoom);

/** A coast with bays at every scale, a tenth of a degree in radius. */
function coast(vertices: number, jag = 0): [number, number][] {
  return Array.from({ length: vertices + 1 }, (_, vertex) => {
    const turn = (2 * Math.PI * (vertex % vertices)) / vertices;
    const bays = [7, 61, 523, 4099].map((n) => Math.sin(n * turn) / (n + 5));
    const radius = 0.1 * bays.reduce((a, b) => a + b, 1 + jag * (vertex % 2));
    return [radius * Math.cos(turn), radius * Math.sin(turn)];
  });
}

const ring = coast(100_000);
const exact = ring.map(([lon, lat]) => project(lat, lon));
const island = new Sketch({ type: "Polygon", coordinates: [ring] });

function gap(run: Run, x: number, y: number): number {
  let least = Infinity;
  for (let to = 1; to < run.length / 2; to++)
    least = Math.min(least, distanceTo(run, to - 1, to, x, y));
  return least;
}

test("from afar, a few vertices stay within half a pixel of all the rest", () => {
  const [run = []] = island.seenIn(WORLD, pixelAt(10));
  expect(run.length / 2).toBeLessThan(2000);
  const gaps = exact
    .filter((_, n) => n % 97 === 0)
    .map(({ x, y }) => gap(run, x, y));
  expect(Math.max(...gaps)).toBeLessThan(pixelAt(10) / 2);
});

test("close up, what is in view is exact, and little else is kept", () => {
  const { x, y } = exact[12_345] ?? { x: 0, y: 0 };
  const reach = 300 * pixelAt(19);
  const view = {
    left: x - reach,
    top: y - reach,
    right: x + reach,
    bottom: y + reach,
  };
  const [run = []] = island.seenIn(view, pixelAt(19));
  const inView = exact.filter((at) => Math.hypot(at.x - x, at.y - y) < reach);
  expect(inView.length).toBeGreaterThan(50);
  expect(inView.filter((at) => !run.includes(at.x))).toEqual([]);
  expect(run.length / 2).toBeLessThan(500);
});

test("an outline that is all teeth is still cut down to what can be drawn", () => {
  const saw = new Sketch({
    type: "LineString",
    coordinates: coast(100_000, 0.02),
  });
  const [run = []] = saw.seenIn(WORLD, pixelAt(12));
  expect(run.length / 2).toBeLessThanOrEqual(12_000);
});

test("a click just off the outline is judged as by every vertex", () => {
  const flat = exact.map(({ x, y }) => [x, y]);
  const clicks = exact
    .filter((_, n) => n % 2503 === 0)
    .map(({ x, y }) => ({ x: x + 1e-10, y: y + 1e-11 }));
  const verdicts = clicks.map((at) => island.contains(at));
  expect(verdicts).toEqual(clicks.map(({ x, y }) => ringContains(flat, x, y)));
  expect(new Set(verdicts).size).toBe(2);
});

test("a hole is outside, and a line or a point is found only within reach", () => {
  const hole = ring.map(([lon, lat]) => [lon / 2, lat / 2]);
  const atoll = new Sketch({ type: "Polygon", coordinates: [ring, hole] });
  expect([0, 0.075].map((lon) => atoll.contains(project(0, lon)))).toEqual([
    false,
    true,
  ]);
  const wells = new Sketch({
    type: "MultiPoint",
    coordinates: [
      [0, 0],
      [36, 0],
    ],
  });
  expect(wells.distanceFrom(project(0, 39.6), 0.02)).toBeCloseTo(0.01);
  expect(wells.distanceFrom(project(0, 18), 0.02)).toBe(Infinity);
});
