import { expect, test } from "vitest";
import { Amplifier, loudness, stretched } from "./samples";

const steady = (value: number, length = 960) =>
  new Float32Array(length).fill(value);

test("the level runs from silence to full scale", () => {
  expect([0, 1].map((value) => loudness(steady(value)))).toEqual([0, 1]);
});

test("gain lifts a soft voice, and the limiter holds a shout and then lets go", () => {
  const amplifier = new Amplifier();
  amplifier.gainDb = 20;
  expect(amplifier.apply(steady(0.01))[0]).toBeCloseTo(0.1);
  expect(Math.max(...amplifier.apply(steady(0.8)))).toBeLessThan(0.9);
  expect(amplifier.apply(steady(0.01, 48_000)).at(-1)).toBeCloseTo(0.1);
});

test("a stretched frame still meets its neighbours", () => {
  expect([...stretched(Float32Array.of(0, 2, 4), 5)]).toEqual([0, 1, 2, 3, 4]);
});
