import { expect, test } from "vitest";
import { Steering } from "../map/steering.svelte";
import { alongGeodesics, survey } from "./survey";
import { Tape } from "./tape.svelte";

const at = (lat: number, lon: number) => ({ lat, lon });

test("a degree of the equator, measured westwards across the antimeridian", () => {
  expect(survey([at(0, -179.5), at(0, 179.5)])).toEqual({
    lengthM: expect.closeTo(111_319.49, 1),
    lastLeg: { lengthM: expect.closeTo(111_319.49, 1), bearingDeg: -90 },
    areaM2: null,
    crossed: false,
  });
});

test("an area is the same either way round, and a bow tie has none", () => {
  const [a, b, c, d] = [at(0, 0), at(0, 1), at(1, 1), at(1, 0)] as const;
  expect(survey([a, b, c, d]).areaM2).toBeCloseTo(12_308_778_361, -1);
  expect(survey([d, c, b, a]).areaM2).toBeCloseTo(12_308_778_361, -1);
  expect(survey([a, c, b, d])).toMatchObject({ areaM2: null, crossed: true });
});

test("a long leg bows towards the pole, with no jump at the antimeridian", () => {
  const curve = alongGeodesics([at(50, 140), at(50, 240)]);
  expect(Math.max(...curve.map(({ lat }) => lat))).toBeGreaterThan(61);
  expect(curve.at(-1)?.lon).toBeCloseTo(240);
});

test("the tape follows the pointer until it is finished, and then starts anew", () => {
  const steering = new Steering();
  const tape = new Tape(steering);
  tape.add(at(0, 0));
  tape.add(at(0, 1));
  steering.pointer = { ...at(1, 1), overMember: false, overMarker: false };
  expect(tape.path).toHaveLength(3);
  tape.add(at(0, 1));
  expect(tape.path).toHaveLength(2);
  tape.takeBack();
  expect(tape.path).toEqual([at(0, 0), at(1, 1)]);
  tape.add(at(2, 2));
  tape.finish();
  tape.add(at(5, 5));
  expect(tape.points).toEqual([at(5, 5)]);
});
