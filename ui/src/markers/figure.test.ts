import { expect, test } from "vitest";
import { legible } from "./appearance";
import { movedTo, placesOf, zoneShapeOf } from "./figure";

test("an area across the antimeridian becomes a closed ring that takes the short way", () => {
  const area = [
    { lat: 0, lon: 179 },
    { lat: 0, lon: -179 },
    { lat: 1, lon: -179 },
  ];
  expect(zoneShapeOf({ area })).toEqual({
    geometry: {
      type: "Polygon",
      coordinates: [
        [
          [179, 0],
          [181, 0],
          [181, 1],
          [179, 0],
        ],
      ],
    },
  });
  expect(zoneShapeOf({ line: area })).toBeNull();
});

test("a circle is twice as wide in degrees as it is tall, at 60° north", () => {
  const rim = placesOf({
    circle: { centre: { lat: 60, lon: 25 }, radius_m: 1112 },
  });
  expect(Math.max(...rim.map(({ lat }) => lat))).toBeCloseTo(60.01, 4);
  expect(Math.max(...rim.map(({ lon }) => lon))).toBeCloseTo(25.02, 4);
});

test("a colour that the dark map would swallow is lightened", () => {
  expect(["#000000", "#0000ff", "#ffff00"].map(legible)).toEqual([
    "#969696",
    "#8888ff",
    "#ffff00",
  ]);
});

test("a line that is moved north keeps its length on the ground", () => {
  const line = [
    { lat: 0, lon: 179.99 },
    { lat: 0, lon: -179.99 },
  ];
  expect(movedTo({ line }, { lat: 60, lon: 25 })).toEqual({
    line: [24.98, 25.02].map((lon) => ({
      lat: 60,
      lon: expect.closeTo(lon, 6),
    })),
  });
});
