import { expect, test } from "vitest";
import { transmission } from "../live/examples";
import { Mix } from "./mix";

const mix = new Mix();
mix.selected = ["t1"];
mix.volumes.set("t1", 0.5).set("t2", 0).set("t3", 0.3);

test.each([
  ["a muted talkgroup", ["t2"], {}, 0, true],
  ["a patch", ["t2", "t3"], {}, 0.3, true],
  ["a patch with the selected talkgroup", ["t1", "t2"], {}, 0.5, false],
  ["a private call", ["m1"], {}, 1, false],
  ["an all-call", ["t2"], { all_call: true }, 1, false],
  ["an evacuation", ["t2"], { tone: "evacuation" as const }, 1, false],
])("the volume and speaker of %s", (_, to, rest, gain, monitored) => {
  const call = transmission("x1", "m2", to, rest);
  expect([mix.gainOf(call), mix.isMonitored(call)]).toEqual([gain, monitored]);
});

test.each([
  ["a mayday", ["t2"], { distress: true }, 1],
  ["a recorded warning", ["t2"], { clip: "k1" }, 1],
  ["an opened microphone", ["t2"], { remote: true }, 1],
  ["an evacuation", ["t2"], { tone: "evacuation" as const }, 1],
  ["a private call", ["m1"], {}, 0.25],
  ["routine traffic", ["t1"], {}, 0.125],
])("the volume of %s while a mayday is heard", (_, to, rest, gain) => {
  expect(mix.gainOf(transmission("x1", "m2", to, rest), true)).toBe(gain);
});
