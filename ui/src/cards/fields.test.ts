import { expect, test } from "vitest";
import { NOON } from "../live/examples";
import { expiryOf, fieldLabel, fieldsOf, isAmong, isExpired } from "./fields";

test("a certificate holds through its last day", () => {
  const expired = (expires: string | null) =>
    isExpired({ name: "Diver", expires }, Date.parse(NOON));
  expect(["2030-05-31", "2030-06-01", null].map(expired)).toEqual([
    true,
    false,
    false,
  ]);
});

test("the agency's own fields follow the usual ones", () => {
  const fields = fieldsOf({ boot_size: 44, phone: "1", name: "Aino" });
  expect(fields.map((field) => fieldLabel(field))).toEqual([
    "Name",
    "Phone",
    "Boot size",
  ]);
});

test("a declared field has its own label, and comes before one that is not", () => {
  const own = [
    { key: "abo", label: "Blood group", kind: "text" as const, own: true },
  ];
  const fields = fieldsOf(
    { boots: 44, abo: "A+", job_position: "Driver" },
    own,
  );
  expect(fields.map((field) => fieldLabel(field, own))).toEqual([
    "Position",
    "Blood group",
    "Boots",
  ]);
});

test("an entry is marked in its last thirty days", () => {
  const words = (expires: string) =>
    expiryOf({ name: "Diver", expires }, Date.parse(NOON)).words;
  expect(
    ["2030-05-31", "2030-06-01", "2030-06-30", "2030-07-01"].map(words),
  ).toEqual(["expired", "expires soon", "expires soon", "until"]);
});

test("the short card is among any set of fields", () => {
  const among = (all: boolean) =>
    ["name", "medical", "rank"].filter((field) =>
      isAmong(field, { all, named: ["medical"] }),
    );
  expect(among(true)).toEqual(["name", "rank"]);
  expect(among(false)).toEqual(["name", "medical"]);
});
