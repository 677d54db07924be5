import { expect, test } from "vitest";
import { byId } from "../live/by-id";
import { member, selectorZone, zone } from "../live/examples";
import { causeInWords, restrictions } from "./causes";

const zones = byId([zone("z1", "Hot zone")]);
const byZone = { kind: "zone", zone: "z1" } as const;
const engine = member("m2", "Engine 4", {
  zones: ["z1"],
  capabilities: {
    call_group: false,
    listen: false,
    see_team: true,
    call_dispatcher: true,
    post_feeds: false,
  },
  causes: {
    call_group: byZone,
    listen: byZone,
    see_team: byZone,
    call_dispatcher: { kind: "no_fix" },
    post_feeds: { kind: "role" },
  },
});

test("each kind of cause has its words", () => {
  expect(causeInWords(engine.causes.call_group, zones)).toBe(
    "while in Hot zone",
  );
  expect(causeInWords(engine.causes.call_dispatcher, zones)).toBe(
    "as there is no recent fix",
  );
  expect(causeInWords(engine.causes.post_feeds, zones)).toBe("by role");
});

test("only what a zone denies is a restriction", () => {
  expect(restrictions(engine, zones).map(({ loss }) => loss)).toEqual([
    "No group calls or listening",
  ]);
});

test("being outside, an override and a zone with no shape are told apart", () => {
  const police = selectorZone("z2", "Police");
  const all = byId([...zones.values(), police]);
  const patrol = member("m3", "Patrol 3", {
    capabilities: { call_group: false, listen: false, see_team: false },
    causes: {
      call_group: { kind: "outside", zone: "z1" },
      listen: { kind: "override" },
      see_team: { kind: "zone", zone: "z2" },
    },
    disabled_features: ["camera"],
    grounds: {
      floor_rank: { kind: "role" },
      report_interval: { kind: "role" },
      disabled_features: { camera: { kind: "override" } },
    },
  });
  expect(
    restrictions(patrol, all).map(({ loss, why }) => `${loss} ${why}`),
  ).toEqual([
    "No group calls while outside Hot zone",
    "No listening or camera by a dispatcher's override",
    "No team positions as one of Police",
  ]);
});
