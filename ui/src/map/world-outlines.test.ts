import { expect, test } from "vitest";
import json from "world-atlas/countries-50m.json?raw";
import { project } from "./mercator";
import { outlinesOf } from "./world-outlines";

const { coasts } = outlinesOf(JSON.parse(json));

/** By the rule that the canvas fills by, over this copy of the world and those beside it. */
function isLand(lat: number, lon: number): boolean {
  const { x, y } = project(lat, lon);
  let crossings = 0;
  for (const { points } of coasts)
    points.forEach((to, at) => {
      const from = points.at(at - 1) ?? to;
      if (from.y > y === to.y > y) return;
      const crossing =
        from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x);
      crossings += [x - 1, x, x + 1].filter((copy) => copy < crossing).length;
    });
  return crossings % 2 === 1;
}

test.each([
  ["Finland", 62, 26, true],
  ["Chukotka, past the antimeridian", 67, -177, true],
  ["Antarctica", -82, 40, true],
  ["the Atlantic at the latitude of Chukotka", 67, -5, false],
  ["the Pacific at the latitude of Fiji", -16.5, -120, false],
  ["the Caspian Sea", 42, 50.5, false],
])("%s is on the right side of the coast", (_, lat, lon, land) => {
  expect(isLand(lat, lon)).toBe(land);
});
