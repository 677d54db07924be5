import { expect, test } from "vitest";
import { member } from "../live/examples";
import { search } from "./search";

const members = [
  member("m1", "Engine 4", {
    card: {
      name: "Aino Mäkinen",
      skills: ["Rope rescue"],
      agency: "City Rescue",
    },
  }),
  member("m2", "Engine 7", {
    card: { assignment: "Gate 4", medical: "Asthma" },
  }),
];
const found = (query: string) =>
  search(members, query).map(({ callsign }) => callsign);

test("words match anywhere, in any order, without accents", () => {
  expect(found("rope MAKINEN")).toEqual(["Engine 4"]);
  expect(found(" ")).toEqual(["Engine 4", "Engine 7"]);
});

test("a callsign that is spelt out wins over chance matches", () => {
  expect(found("engine 4")).toEqual(["Engine 4"]);
});

test("medical notes are not searched", () => {
  expect(found("asthma")).toEqual([]);
});
