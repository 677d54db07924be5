import { expect, test } from "vitest";
import { arrange } from "./feature-scene";
import {
  boundsOfFeatures,
  featureAround,
  featureAt,
  type Feature,
} from "./features";
import { Sketch, type PlainGeometry } from "./sketch";

const feature = (name: string, geometry: PlainGeometry) => ({
  name,
  sketch: new Sketch(geometry),
});
const point = (lon: number, lat: number) =>
  feature("Point", { type: "Point", coordinates: [lon, lat] });
const square = (name: string, side: number) =>
  feature(name, {
    type: "Polygon",
    coordinates: [
      [
        [0, 0],
        [side, 0],
        [side, side],
        [0, side],
        [0, 0],
      ],
    ],
  });

/** 800 by 600 pixels of a world that is 360 pixels to the degree, with its corner on the equator. */
function sceneOf(features: Feature[], westLon: number) {
  const world = 360 * 360;
  const view = {
    world,
    left: (westLon + 180) * 360,
    top: world / 2 - 600,
    width: 800,
    height: 600,
    ratio: 1,
  };
  return arrange(
    [{ features, lookOf: () => ({ color: "", manner: "plain" }) }],
    view,
  );
}

test("of 100,000 points, no more are painted than can be told apart, and none out of view", () => {
  const points = Array.from({ length: 100_000 }, (_, n) =>
    point((n % 400) / 800, Math.floor(n / 400) / 500),
  );
  const { dots } = sceneOf([...points, point(50, 0)], 0);
  expect(dots.length).toBeGreaterThan(800);
  expect(dots.length).toBeLessThan(1100);
});

test("a shape is a dot when it is tiny, and is drawn on the copy of the world that is in view", () => {
  const { dots, traces } = sceneOf(
    [square("Shed", 0.001), square("Forest", 1)],
    360,
  );
  expect(dots.map(({ feature }) => feature.name)).toEqual(["Shed"]);
  expect(traces[0]?.runs[0]?.slice(0, 4)).toEqual(
    [0, 600, 360, 600].map((px) => expect.closeTo(px)),
  );
});

test("a click means a point before the line under it, and the smallest area", () => {
  const all = [square("County", 2), square("Town", 1), point(0.5, 0.001)];
  expect(featureAt(all, { lat: 0, lon: 360.5 }, 10)?.name).toBe("Point");
  expect(featureAt(all, { lat: 0.5, lon: 0.5 }, 10)).toBeNull();
  expect(featureAround(all, { lat: 0.5, lon: 0.5 })?.name).toBe("Town");
});

test("what lies on both sides of the antimeridian is framed together", () => {
  const [west, east] = [
    [179, 0],
    [-179, 0],
  ];
  for (const features of [
    [point(179, 0), point(-179, 0)],
    [feature("Cut", { type: "MultiPoint", coordinates: [west, east] })],
    [feature("Uncut", { type: "LineString", coordinates: [west, east] })],
  ])
    expect(boundsOfFeatures(features)).toMatchObject({
      west: expect.closeTo(179),
      east: expect.closeTo(181),
    });
});
