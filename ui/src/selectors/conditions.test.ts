import { expect, test } from "vitest";
import type { Selector } from "../api/generated/api";
import { member, pictureOf, talkgroup, zone } from "../live/examples";
import {
  freshCondition,
  groupOf,
  joined,
  roundedPlace,
  subjectOf,
  subjectsIn,
  valuesOf,
} from "./conditions";

const members = [
  member("m2", "Engine 4", {
    card: { skills: ["Rope", { name: "Diver" }], grade: 10 },
  }),
  member("m3", "Medic 1", { card: { skills: ["Rope"], grade: 2 } }),
];
const picture = pictureOf({
  members,
  zones: [zone("z1", "Hot")],
  talkgroups: [talkgroup("t1", "Fire")],
});
const parts: Selector[] = [{ severity_at_least: 2 }, { role: "guest" }];

test.each<Selector>([
  { all: parts },
  { any: parts },
  { not: { any: parts } },
  { not: { all: parts } },
])("%j comes back from the editor as it went in", (selector) => {
  const group = groupOf(selector);
  expect(group && joined(group)).toEqual(selector);
});

test.each<Selector>([
  { withheld: true },
  { card: { agency: "City", rank: "Captain" } },
  { card: { skills: ["Rope"] } },
  { within_m: 5, of: { member: "m2" } },
  { not: { role: "guest" } },
])("%j has no control that could spoil it", (selector) => {
  expect(subjectOf(selector)).toBeNull();
});

test("every subject on offer, the agency's own fields included, makes a condition on it", () => {
  const subjects = subjectsIn(picture, "card:unheard_of").map(
    ({ value }) => value,
  );
  expect(subjects).toEqual(
    expect.arrayContaining(["card:grade", "least:grade", "card:unheard_of"]),
  );
  const made = subjects.map((subject) =>
    freshCondition(subject, picture, { lat: 0, lon: 0 }),
  );
  expect(made.map(subjectOf)).toEqual(subjects);
});

test("suggestions are distinct and in order, and a number stays a number", () => {
  expect([...valuesOf("skills", members).keys()]).toEqual(["Diver", "Rope"]);
  expect([...valuesOf("grade", members).values()]).toEqual([2, 10]);
});

test("a point on a panned map is brought back onto the Earth", () => {
  expect(roundedPlace({ lat: 60, lon: 384.5 })).toEqual({ lat: 60, lon: 24.5 });
});
