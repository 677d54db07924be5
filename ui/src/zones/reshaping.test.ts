import { expect, test } from "vitest";
import { partsOf, viewGeometry, withHole, withPart } from "./reshaping";
import { boundsOf, contains, type Shape } from "./shape";

const box = (
  west: number,
  south: number,
  east: number,
  north: number,
): Shape => ({
  geometry: viewGeometry({ west, south, east, north }),
});

test("a hole goes into the part that holds it, and nowhere else", () => {
  const two = withPart(box(0, 0, 4, 4), box(10, 0, 14, 4));
  const holed = withHole(two, box(11, 1, 12, 2));
  expect(holed && partsOf(holed).map((rings) => rings.length)).toEqual([1, 2]);
  expect(withHole(two, box(3, 1, 11, 2))).toBeNull();
});

test("a circle keeps its ground when it is given a hole", () => {
  const circle = { lat: 0, lon: 0, radius_m: 111_195 };
  const holed = withHole({ circle }, box(-0.1, -0.1, 0.1, 0.1));
  expect(
    [0, 0.98, 1.02].map((lon) => holed && contains(holed, 0, lon)),
  ).toEqual([false, true, false]);
});

test("a view panned round the world is where it looks to be", () => {
  expect(boundsOf(box(384, 60, 386, 61))).toEqual({
    west: 24,
    south: 60,
    east: 26,
    north: 61,
  });
});

test("a view wider than the Earth is one turn of it, in short edges", () => {
  const world = box(-400, -89, 300, 89);
  expect(boundsOf(world)).toMatchObject({ west: -180, east: 180 });
  const lons = partsOf(world)
    .flat(2)
    .map(([lon]) => lon);
  const edges = lons
    .slice(1)
    .map((lon, index) => Math.abs(lon - (lons[index] ?? NaN)));
  expect(Math.max(...edges)).toBe(90);
});
