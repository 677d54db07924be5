import { expect, test } from "vitest";
import type { Vertex } from "../api/generated/api";
import { selectorZone, zone } from "../live/examples";
import {
  boundsOf,
  boundsOfZones,
  contains,
  hasHandles,
  mainBoundsOf,
  nearestShape,
  type Shape,
} from "./shape";

function square(west: number, south: number, side: number): Vertex[] {
  const [east, north] = [west + side, south + side];
  return [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
}

const islands: Shape = {
  geometry: {
    type: "MultiPolygon",
    coordinates: [[square(170, 0, 4), square(171, 1, 1)], [square(179, 0, 3)]],
  },
};

test("a click in a hole, or between parts, misses the zone", () => {
  expect(
    [170.5, 171.5, 176, 181].map((lon) => contains(islands, 1.5, lon)),
  ).toEqual([true, false, false, true]);
});

test("bounds run past the antimeridian with the shape", () => {
  expect(boundsOf(islands)).toEqual({
    west: 170,
    south: 0,
    east: 182,
    north: 4,
  });
});

test("a zone is named over its largest part", () => {
  expect(mainBoundsOf(islands)).toEqual({
    west: 170,
    south: 0,
    east: 174,
    north: 4,
  });
});

test("a circle is round on the ground, not in degrees", () => {
  const shape = { circle: { lat: 60, lon: 25, radius_m: 100 } };
  expect([contains(shape, 60, 25.0017), contains(shape, 60.0017, 25)]).toEqual([
    true,
    false,
  ]);
});

test("only modest shapes get handles", () => {
  const coordinates = Array.from({ length: 41 }, (_, n) => [square(n, 0, 0.5)]);
  expect([
    hasHandles(islands),
    hasHandles({ geometry: { type: "MultiPolygon", coordinates } }),
  ]).toEqual([true, false]);
});

test("neither a zone with no shape nor one that follows a view is framed", () => {
  const view = zone("z2", "View", { follows: { view: "m1" } });
  const police = selectorZone("z1", "Police");
  expect(boundsOfZones([police, view])).toBeNull();
  expect(hasHandles(police)).toBe(false);
  expect(nearestShape(police, 360)).toBe(police);
});

test("a shape is moved to the copy of the world that is in view", () => {
  expect(boundsOf(nearestShape(islands, -170))).toMatchObject({
    west: -190,
    east: -178,
  });
});
