import { expect, test } from "vitest";
import type { EventRecord } from "../api/generated/api";
import { member, NOON, pictureOf } from "../live/examples";
import { entriesOf } from "./entries";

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
