import { expect, test } from "vitest";
import { endingInWords, timeLeft } from "./term.svelte";

const at = (time: string) => `2030-01-01T${time}:00Z`;
const left = (began: string, expires: string, now: string) =>
  timeLeft(at(expires), at(began), Date.parse(at(now)));

test("the notice comes half an hour ahead, or in the last quarter of a short sign-in", () => {
  expect(left("06:00", "18:00", "17:29")).toBeNull();
  expect(left("06:00", "18:00", "17:30")).toBe(1_800_000);
  expect(left("06:00", "06:20", "06:14")).toBeNull();
  expect(left("06:00", "06:20", "06:15")).toBe(300_000);
});

test("a sign-in that distress has kept alive has no time left, and not less", () => {
  expect(left("06:00", "18:00", "19:00")).toBe(0);
  expect(endingInWords(0)).toBe("Your sign-in ends in under a minute");
  expect(endingInWords(61_000)).toBe("Your sign-in ends in 2 min");
});
