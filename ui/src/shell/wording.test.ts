import { expect, test } from "vitest";
import { count, listed } from "./wording";

test("lists read as speech, and stay short", () => {
  const lists = ["A", "AB", "ABC", "ABCDE"].map((letters) =>
    listed([...letters]),
  );
  expect(lists).toEqual(["A", "A and B", "A, B and C", "A, B and 3 more"]);
});

test("counts agree with their noun", () => {
  expect([count(1, "zone"), count(1200, "zone")]).toEqual([
    "1 zone",
    "1,200 zones",
  ]);
});
