import { expect, test } from "vitest";
import { zone } from "../live/examples";
import { formatArea, nextName } from "./appearance";

test("areas are told in the unit that suits them", () => {
  expect([950.4, 31_416, 24_551_182, 1_164_622_422].map(formatArea)).toEqual([
    "950 m²",
    "3.1 ha",
    "24.6 km²",
    "1,165 km²",
  ]);
});

test("a new zone takes the first free number", () => {
  expect(nextName([zone("z1", "Zone 1"), zone("z2", "Zone 3")])).toBe("Zone 2");
});
