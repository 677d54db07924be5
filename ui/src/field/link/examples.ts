// A responder's picture and policy, for unit tests.
import type { Policy, Update } from "../../api/generated/api";
import { member, pictureOf, talkgroup } from "../../live/examples";
import { ALL_CAPABILITIES } from "../../zones/capabilities";
import { PHRASES } from "../zone/phrases";

type Snapshot = Extract<Update, { type: "snapshot" }>;

export const ME = "m2";

/** Hazmat 1, with Desk 1 (m1) at the console and Engine 4 (m3) on Fireground (t1). */
export function fieldPicture(
  content: Partial<Snapshot> = {},
  zones: string[] = [],
) {
  return pictureOf({
    me: ME,
    members: [
      member("m1", "Desk 1", { role: "dispatcher" }),
      member(ME, "Hazmat 1", { zones }),
      member("m3", "Engine 4"),
    ],
    talkgroups: [talkgroup("t1", "Fireground", { members: [ME, "m3"] })],
    ...content,
  });
}

/** A responder's usual one, but for what is given. */
export function policy({
  capabilities,
  ...rest
}: Partial<Policy> = {}): Policy {
  const usual = ALL_CAPABILITIES.map((name) => [name, !PHRASES[name].on]);
  return {
    revision: 1,
    capabilities: { ...Object.fromEntries(usual), ...capabilities },
    exceptions: {},
    report_interval_s: 10,
    floor_rank: 0,
    disabled_features: [],
    grounds: {
      floor_rank: { kind: "role" },
      report_interval: { kind: "role" },
      disabled_features: {},
    },
    ...rest,
  };
}
