import { expect, test } from "vitest";
import type { Preview } from "../api/generated/api";
import { consequencesOf, ownLoss } from "./preview";

const preview: Preview = {
  affected: ["m1", "m2"],
  entering: [],
  leaving: ["m2"],
  lose: { call_group: ["m1", "m2"], share_group: ["m1", "m2"], listen: ["m2"] },
  gain: { see_team: ["m2"] },
  new_floor_rank: [],
  new_interval: ["m1", "m2"],
  new_features: [],
};

test("losses come first, and those of the same members share a line", () => {
  expect(consequencesOf(preview).map(({ text }) => text)).toEqual([
    "2 members lose group calls and media to groups",
    "1 member loses listening",
    "1 member gains team positions",
    "1 member leaves the zone",
    "2 members report at a new interval",
  ]);
});

test("a console is warned only of its own voice", () => {
  expect(ownLoss(preview, "m1")).toContain("would lose group calls.");
  expect(ownLoss(preview, "m9")).toBeNull();
});
