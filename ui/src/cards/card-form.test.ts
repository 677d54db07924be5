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
    dives: "12,5",
    badge_number: "007",
    access_level: " 3",
  });
  form.dated.licences?.push({ name: "C", expires: "2031-01-01" });
  expect(changesOf({}, form, own)).toEqual({
    dives: 12.5,
    badge_number: "007",
    access_level: 3,
    licences: [{ name: "C", expires: "2031-01-01" }],
  });
});

test("a date on an entry of a plain list is not lost by editing", () => {
  const skills = [{ name: "Boat", expires: "2031-01-01" }];
  expect(formOf({ skills }).dated.skills).toEqual(skills);
});

test.each([
  ["access_level", "high", "Access level: “high” is not a whole number"],
  ["access_level", "12", "from 0 to 9"],
  ["date_of_birth", "03/04/1990", "Date of birth: “03/04/1990” is not a date"],
  ["date_of_birth", "1990-02-30", "is not a date"],
  ["dives", "0x10", "Dives: “0x10” is not a number"],
  ["dives", "1,000", "is not a number"],
])("%s refuses %s", (field, text, fault) => {
  const form = formOf({ dives: 1 });
  form.texts[field] = text;
  expect(() => changesOf({ dives: 1 }, form)).toThrow(fault);
});

test("an expiry must be a date, and a wrong value that nobody touched stops nothing", () => {
  const odd = { ...card, date_of_birth: "unknown" };
  const form = formOf(odd);
  expect(changesOf(odd, form)).toEqual({});
  form.dated.licences?.push({ name: "C", expires: "soon" });
  expect(() => changesOf(odd, form)).toThrow("Licences: “soon” is not a date");
});
