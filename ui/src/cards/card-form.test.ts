import { expect, test } from "vitest";
import type { Card } from "../api/generated/api";
import { changesOf, formOf } from "./card-form";

const card: Card = {
  name: "Aino",
  skills: ["Rope, high angle"],
  certificates: [{ name: "Diver", expires: "2031-01-01" }],
  access_level: 2,
  driver: true,
};

test("a form that nobody touched changes nothing", () => {
  expect(changesOf(card, formOf(card))).toEqual({});
});

test("edited fields keep their kind, and an emptied one is removed", () => {
  const form = formOf(card);
  Object.assign(form.texts, {
    name: " ",
    access_level: "3",
    driver: "no",
    skills: "Boat,  Drone,",
  });
  expect(changesOf(card, form)).toEqual({
    name: null,
    access_level: 3,
    driver: false,
    skills: ["Boat", "Drone"],
  });
});

test("certificates may be dated or not, and blank rows are dropped", () => {
  const form = formOf(card);
  form.dated.certificates?.push(
    { name: "First aid", expires: "" },
    { name: "", expires: "" },
  );
  expect(changesOf(card, form)).toEqual({
    certificates: [{ name: "Diver", expires: "2031-01-01" }, "First aid"],
  });
});

test("a field that was empty takes the kind that is declared for it", () => {
  const own = [
    { key: "dives", label: "Dives", kind: "number" as const, own: true },
  ];
  const form = formOf({}, own);
  Object.assign(form.texts, {
    dives: "12",
    badge_number: "007",
    access_level: "high",
  });
  form.dated.licences?.push({ name: "C", expires: "2031-01-01" });
  expect(changesOf({}, form, own)).toEqual({
    dives: 12,
    badge_number: "007",
    access_level: "high",
    licences: [{ name: "C", expires: "2031-01-01" }],
  });
});

test("a date on an entry of a plain list is not lost by editing", () => {
  const skills = [{ name: "Boat", expires: "2031-01-01" }];
  expect(formOf({ skills }).dated.skills).toEqual(skills);
});
