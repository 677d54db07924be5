import { expect, test } from "vitest";
import type { EventRecord } from "../api/generated/api";
import {
  fix,
  marker,
  member,
  NOON,
  pictureOf,
  snapshot,
  talkgroup,
  zone,
} from "../live/examples";
import { entriesOf, LOGGED_TYPES } from "./entries";

test("a zone that is gone keeps its name in the log, and noise is left out", () => {
  const events: EventRecord[] = [
    { seq: 3, time: NOON, type: "zone_deleted", zone: "z1", name: "Hot zone" },
    {
      seq: 2,
      time: NOON,
      type: "policy_acknowledged",
      member: "m2",
      revision: 2,
    },
    {
      seq: 1,
      time: NOON,
      type: "zone_entered",
      zone: "z1",
      member: "m2",
      cause: "member_moved",
    },
  ];
  const entries = entriesOf(
    events,
    pictureOf({ members: [member("m2", "Engine 4")] }),
  );
  expect(entries.map(({ text }) => text)).toEqual([
    "Hot zone was deleted",
    "Engine 4 entered Hot zone",
  ]);
});

test("cuts, tones and patches are logged, but not a marker's beeps", () => {
  const at = { seq: 1, time: NOON };
  const tone = {
    ...at,
    type: "tone_started" as const,
    transmission: "x1",
    member: "m1",
    audience: [],
  };
  const events: EventRecord[] = [
    { ...tone, type: "marker_sounded", to: { talkgroup: "t1" } },
    { ...tone, type: "transmission_ended", reason: "released" },
    {
      ...tone,
      type: "transmission_ended",
      reason: "cut",
      member: "m2",
      by: "m1",
    },
    { ...tone, tone: "evacuation", to: { everyone: {} } },
    { ...at, type: "patch_made", patch: "p2", talkgroups: ["t1", "t2"] },
  ];
  const picture = pictureOf({
    members: [member("m1", "Desk"), member("m2", "Engine 4")],
    talkgroups: [talkgroup("t1", "Fireground"), talkgroup("t2", "Medical")],
  });
  expect(entriesOf(events, picture).map(({ text }) => text)).toEqual([
    "Desk cut off Engine 4",
    "Evacuation signal from Desk to everyone",
    "P-2 patched Fireground and Medical together",
  ]);
});

test("an edit of a shape is logged but a pan is not, and a request to many is one line", () => {
  const area = { area_m2: 1, circle: { lat: 0, lon: 0, radius_m: 1 } };
  const at = { seq: 1, time: NOON, by: "m1" };
  const events: EventRecord[] = [
    { ...at, time: fix(-5).time, type: "zone_reshaped", zone: "z1", area },
    { ...at, type: "zone_reshaped", zone: "z1", area },
    { ...at, type: "zone_kept", zone: "z1" },
    { ...at, type: "position_requested", member: "m2" },
    { ...at, type: "position_requested", member: "m3" },
  ];
  const picture = pictureOf({
    members: [
      member("m1", "Desk"),
      member("m2", "Engine 4"),
      member("m3", "Medic 1"),
    ],
    zones: [zone("z1", "Hot zone")],
  });
  expect(entriesOf(events, picture).map(({ text }) => text)).toEqual([
    "Hot zone was reshaped",
    "Desk asked Engine 4 and Medic 1 for a position",
  ]);
});

test("each act on a distress says whose it was", () => {
  const about = { time: NOON, alert: "a1", member: "m2" };
  const events: EventRecord[] = [
    { ...about, seq: 3, type: "alert_cleared", by: "m2" },
    { ...about, seq: 2, type: "alert_acknowledged", by: "m1" },
    { ...about, seq: 1, type: "alert_escalated", escalation: 2, alerted: [] },
  ];
  const picture = pictureOf({
    members: [member("m1", "Desk"), member("m2", "Engine 4")],
  });
  expect(entriesOf(events, picture).map(({ text }) => text)).toEqual([
    "Engine 4 cancelled their distress",
    "Desk acknowledged the distress of Engine 4",
    "The alarm for Engine 4 escalated to everyone",
  ]);
});

test("the switch for phones is told apart from other settings", () => {
  const states = [
    [false, true],
    [true, true],
    [true, false],
    [true, false],
  ];
  const events = states.map(
    ([open = false, plain = false], index): EventRecord => ({
      seq: 9 - index,
      time: NOON,
      type: "settings_changed",
      settings: { ...snapshot().settings, joining: { open, plain } },
    }),
  );
  expect(entriesOf(events, pictureOf({})).map(({ text }) => text)).toEqual([
    "Phones may no longer join",
    "The unencrypted port for trackers was switched on",
    "The settings were changed",
    "Phones may now join",
  ]);
});

test("a marker that is nudged again and again takes two lines", () => {
  const events = [4, 3, 2, 1].map((seq): EventRecord => ({
    seq,
    time: NOON,
    type: "marker_placed",
    marker: marker("g1", "Hydrant"),
  }));
  const picture = pictureOf({ members: [member("m2", "Engine 4")] });
  expect(entriesOf(events, picture).map(({ text }) => text)).toEqual([
    "Engine 4 changed the marker Hydrant",
    "Engine 4 placed the marker Hydrant",
  ]);
});

test("a device's signs of life are not even fetched", () => {
  expect(
    LOGGED_TYPES.flat().filter((type) =>
      /^device_(joined|heard|lost)/.test(type),
    ),
  ).toEqual(["device_joined"]);
});

test("a closed incident keeps its name, and the visits that it ends are not listed", () => {
  const visit = { time: NOON, incident: "i1", member: "m2" };
  const events: EventRecord[] = [
    { seq: 3, ...visit, type: "incident_closed", name: "Flood", by: "m2" },
    { seq: 2, ...visit, type: "checked_out", way: "closing" },
    { seq: 1, ...visit, type: "checked_out", way: "walked_off" },
  ];
  const picture = pictureOf({ members: [member("m2", "Engine 4")] });
  expect(entriesOf(events, picture).map(({ text }) => text)).toEqual([
    "Engine 4 closed Flood",
    "Engine 4 left Flood without checking out",
  ]);
});
