import { expect, test } from "vitest";
import type {
  Check,
  CheckAnswer,
  CheckStanding,
  Rule,
} from "../api/generated/api";
import { member, NOON, pictureOf } from "../live/examples";
import { timerRule } from "./asking";
import {
  keptInOrder,
  progress,
  rowsOf,
  standingInWords,
  unaccountedFor,
  untilRollCallMs,
} from "./board";

const members = ["Desk", "Engine 4", "Ladder 2", "Medic 1"].map(
  (callsign, index) => member(`m${index + 1}`, callsign),
);
const stands = (
  standing: CheckStanding,
  by: string | null = null,
): CheckAnswer => ({ standing, since: NOON, by });
const ROLL: Check = {
  id: "c1",
  kind: "roll_call",
  text: "Roll call",
  by: "m1",
  rule: null,
  zone: null,
  asked: NOON,
  answer_s: 60,
  inside: [],
  closed: null,
  answers: {
    m2: stands("ok", "m1"),
    m3: stands("waiting"),
    m4: stands("missing"),
  },
};

test("the board puts the missing first, and says who vouched for whom", () => {
  const picture = pictureOf({ members });
  picture.nowMs = Date.parse(NOON) + 18_000;
  expect(
    rowsOf(ROLL, picture).map((row) => standingInWords(row, ROLL, picture)),
  ).toEqual([
    "Missing for 18 s",
    "Waiting, 0:42 left",
    "Heard on the radio by Desk",
  ]);
  expect(progress(ROLL)).toBe("1 of 3");
});

test("one who answers from inside an evacuated zone stays near the top", () => {
  const rows = rowsOf({ ...ROLL, inside: ["m2"] }, pictureOf({ members }));
  expect(rows.map(({ id }) => id)).toEqual(["m4", "m2", "m3"]);
});

test("rows that are being aimed at keep their places as answers come", () => {
  const picture = pictureOf({ members });
  const answers = { ...ROLL.answers, m4: stands("ok"), m1: stands("missing") };
  const rows = keptInOrder(
    rowsOf({ ...ROLL, answers }, picture),
    rowsOf(ROLL, picture),
  );
  expect(rows.map(({ id }) => id)).toEqual(["m4", "m3", "m2", "m1"]);
});

test("a member counts as missing once, and only while a check is open", () => {
  expect(unaccountedFor([ROLL, { ...ROLL, id: "c2" }])).toBe(1);
  expect(unaccountedFor([{ ...ROLL, closed: NOON }])).toBe(0);
});

test("the countdown is to the next roll call that is not paused", () => {
  const timer = (
    id: string,
    asking: "welfare" | "roll_call",
    inS: number,
    paused = false,
  ): Rule => ({
    ...timerRule(asking, {}, 600),
    id,
    author: "m1",
    last_fired: null,
    paused,
    due: new Date(Date.parse(NOON) + inS * 1000).toISOString(),
  });
  const picture = pictureOf({
    rules: [
      timer("r1", "welfare", 5),
      timer("r2", "roll_call", 10, true),
      timer("r3", "roll_call", 463),
    ],
  });
  picture.nowMs = Date.parse(NOON);
  expect(untilRollCallMs(picture)).toBe(463_000);
  expect(untilRollCallMs(pictureOf({}))).toBeNull();
});
