import { expect, test } from "vitest";
import {
  alert,
  fix,
  member,
  pictureOf,
  talkgroup,
  transmission,
} from "../live/examples";
import { unitsOf } from "../map/units";
import { statusOf } from "./status";

const [engine, ladder] = [member("m2", "Engine 4"), member("m3", "Ladder 2")];

function onAir(...call: Parameters<typeof transmission>) {
  return pictureOf({
    members: [engine, ladder],
    talkgroups: [talkgroup("t1", "Fireground"), talkgroup("t2", "Medical")],
    transmissions: [transmission(...call)],
  });
}

test.each([
  [["t1", "t2"], {}, "Talking on Fireground and Medical"],
  [["t1", "t2"], { all_call: true }, "Talking to everyone"],
  [["t1"], { tone: "hi_lo" as const }, "Alert 2 on Fireground"],
  [["m3"], {}, "Talking privately"],
  [["m2"], {}, "Recording a clip"],
  [["m3"], { clip: "k1" }, "Responder"],
  [["m3"], { tone: "pulsed" as const }, "Responder"],
  [["t1"], { remote: true }, "Microphone opened"],
])("a call to %j with %j reads “%s”", (to, rest, text) => {
  expect(statusOf(engine, onAir("x1", "m2", to, rest)).text).toBe(text);
});

test("whoever waits is named so in the roster and on the map", () => {
  const picture = onAir("x1", "m2", ["t1"], { waiting: ["m9", "m3"] });
  expect(statusOf(ladder, picture).text).toBe("Queued to talk, number 2");
  expect(unitsOf(picture, new Set()).map(({ label }) => label)).toEqual([
    "Engine 4 · talking",
    "Ladder 2 · queued",
  ]);
});

test("distress comes before all else, in the roster and on the map", () => {
  const picture = pictureOf({ members: [engine], alerts: [alert("a1", "m2")] });
  expect(statusOf(engine, picture)).toEqual({ text: "Distress", tone: "bad" });
  expect(unitsOf(picture, new Set())[0]?.label).toBe("Engine 4 · DISTRESS");
});

test("a fixed sensor shows its reading, however old its position", () => {
  const co_ppm = { sensor: "co_ppm", value: 12, unit: "ppm", time: fix().time };
  const gas = member("m4", "Gas 1", {
    sensor: true,
    position: fix(9000),
    readings: { co_ppm },
  });
  const picture = pictureOf({ members: [gas] });
  expect(statusOf(gas, picture).text).toBe("Carbon monoxide 12 ppm");
  expect(picture.fixOf(gas)?.stale).toBe(false);
});
