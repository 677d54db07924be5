import { expect, test } from "vitest";
import { keyed } from "./own-fields";

const keysOf = (...rows: [string | null, string][]) =>
  keyed(rows.map(([key, label]) => ({ key, label, kind: "text" }))).map(
    ({ key }) => key,
  );

test("a renamed field keeps its key, and a new one gets a key from its name", () => {
  expect(keysOf(["abo", "Blood type"], [null, " Kengän koko "])).toEqual([
    "abo",
    "kengan_koko",
  ]);
});

test("a new key is never one that is taken", () => {
  expect(
    keysOf(
      [null, "Medical"],
      [null, "Devices"],
      [null, "血液型"],
      [null, "靴"],
    ),
  ).toEqual(["medical_2", "devices_2", "field", "field_2"]);
});
