import { expect, test } from "vitest";
import { byId } from "../live/by-id";
import { member, zone } from "../live/examples";
import { overlapsOf } from "./overlaps";

const ours = zone("z1", "Search", { capabilities: { call_group: true } });
const theirs = zone("z2", "Dock", {
  priority: 1,
  outside: { call_group: false },
});
const verdict = (priority: number, zones: string[], outside: string[]) =>
  overlapsOf(
    "z1",
    { ...ours, priority },
    [member("m2", "Engine 4", { zones, outside })],
    byId([ours, theirs]),
  )[0]?.verdict;

test("what holds outside another zone is weighed by that zone's priority", () => {
  expect(
    [0, 1, 2].map((priority) => verdict(priority, ["z1"], ["z2"])),
  ).toEqual([
    "Dock wins on group calls",
    "Equal priority, so deny wins on group calls",
    "This zone wins on group calls",
  ]);
});

test("zones that set different things do not disagree", () => {
  expect(verdict(0, ["z1", "z2"], [])).toBe(
    "Dock would win, but they do not disagree",
  );
});
