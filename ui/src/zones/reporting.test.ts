import { expect, test } from "vitest";
import { zone } from "../live/examples";
import { withDraft } from "./draft";
import { inMode, modeOf, scaleInWords, type Mode } from "./reporting";

const MODES: Mode[] = ["asis", "off", "fixed", "near"];

test("every mode is reached from every other, and the rest of the rules stay", () => {
  const start = withDraft(
    zone("z1", "Hot", { capabilities: { listen: true } }),
  );
  for (const from of MODES) {
    const before = { ...start, ...inMode(start, from, "centre") };
    const after = MODES.map((to) => ({
      ...before,
      ...inMode(before, to, "centre"),
    }));
    expect(after.map(modeOf)).toEqual(MODES);
    expect(after.every(({ capabilities }) => capabilities.listen)).toBe(true);
  }
});

test("a rate by distance is told in metres", () => {
  const reporting = {
    near: "centre",
    seconds_per_km: 20,
    min_s: 2,
    max_s: 30,
  } as const;
  expect(scaleInWords(reporting, "the gate")).toBe(
    "Every 2 s within 100 m of the gate, slowing to every 30 s at 1,500 m and beyond.",
  );
});
