import { expect, test } from "vitest";
import { zone } from "../live/examples";
import { nextName } from "./appearance";

test("a new zone takes the first free number", () => {
  expect(nextName([zone("z1", "Zone 1"), zone("z2", "Zone 3")])).toBe("Zone 2");
});
