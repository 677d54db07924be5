import { expect, test } from "vitest";
import { alert, fix, member, pictureOf, talkgroup } from "../live/examples";
import { candidatesFor, rescuesFirst } from "./rescue";

const open = alert("a1", "m2");
const picture = pictureOf({
  alerts: [open],
  talkgroups: [talkgroup("t1", "Fireground"), talkgroup("t9", "Rescue")],
  members: [
    member("m1", "Desk", { role: "dispatcher" }),
    member("m2", "Engine 4"),
    member("m3", "A lost", { position: null }),
    member("m4", "Far", { position: { ...fix(), lat: 61 } }),
    member("m5", "Near"),
    member("m6", "Gas", { sensor: true }),
  ],
});

test("only people in the field are offered as rescuers, the nearest first", () => {
  expect(candidatesFor(open, picture).map(({ callsign }) => callsign)).toEqual([
    "Near",
    "Far",
    "A lost",
  ]);
});

test("a rescue talkgroup comes first", () => {
  expect(rescuesFirst(picture).map(({ id }) => id)).toEqual(["t9", "t1"]);
});
