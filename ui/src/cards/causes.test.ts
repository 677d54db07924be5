import { expect, test } from "vitest";
import { byId } from "../live/by-id";
import { member, zone } from "../live/examples";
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
  expect(causeInWords(engine, "call_group", zones)).toBe("while in Hot zone");
  expect(causeInWords(engine, "call_dispatcher", zones)).toBe(
    "as there is no recent fix",
  );
  expect(causeInWords(engine, "post_feeds", zones)).toBe("by role");
});

test("only what a zone denies is a restriction", () => {
  expect(restrictions(engine, zones).map(({ loss }) => loss)).toEqual([
    "No group calls or listening",
  ]);
});
