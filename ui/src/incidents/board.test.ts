import { expect, test } from "vitest";
import type { Attendance } from "../api/generated/api";
import { member, NOON } from "../live/examples";
import { boardOf } from "./board";

const at = (state: Attendance["state"]) => ({
  attendance: { i1: { state, since: NOON } },
});
const roster = [
  member("m1", "Engine 1", at("on_scene")),
  member("m2", "Engine 2"),
  member("m3", "Medic 1", at("left")),
  member("m4", "Medic 2", at("asked")),
  member("m5", "Engine gauge", { sensor: true }),
];
const lines = (incident: string, typed: string) =>
  boardOf(incident, roster, typed).map((row) =>
    "member" in row ? row.member.callsign : row.heading,
  );

test("whoever left without checking out heads the board", () => {
  expect(lines("i1", "")).toEqual([
    "Left without checking out",
    "Medic 1",
    "Asked to check in",
    "Medic 2",
    "On scene",
    "Engine 1",
  ]);
  expect(lines("i2", "")).toEqual([]);
});

test("typing also finds people who have not come, but no instrument", () => {
  expect(lines("i1", "engine")).toEqual([
    "On scene",
    "Engine 1",
    "Not checked in",
    "Engine 2",
  ]);
});
