import { expect, test } from "vitest";
import { NOON } from "../live/examples";
import { fieldLabel, fieldsOf, isExpired } from "./fields";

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
  expect(fields.map(fieldLabel)).toEqual(["Name", "Phone", "Boot size"]);
});
