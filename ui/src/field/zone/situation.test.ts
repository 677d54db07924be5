import { expect, test } from "vitest";
import type { Cause, Policy } from "../../api/generated/api";
import { zone } from "../../live/examples";
import { fieldPicture, policy } from "../link/examples";
import { changesVoice, situationOf } from "./situation";

const HOT: Cause = { kind: "zone", zone: "z1" };

function said(terms: Partial<Policy>, inside = ["z1"]) {
  const picture = fieldPicture({ zones: [zone("z1", "Hot zone")] }, inside);
  const situation = situationOf(policy(terms), picture);
  return situation && [situation.title, ...situation.sentences];
}

test("with no zone and no change there is nothing to say", () => {
  expect(said({}, [])).toBeNull();
});

test("only what differs from a responder's usual is news", () => {
  expect(
    said({
      capabilities: { call_group: false, see_team: true },
      exceptions: {
        call_group: HOT,
        see_team: HOT,
        listen: HOT,
        call_individual: HOT,
      },
    }),
  ).toEqual([
    "You are in Hot zone",
    "Group calls are off here.",
    "You can see your team on the map here.",
    "You can call the dispatcher.",
  ]);
});

test("a silenced member is told what is left to them", () => {
  const silenced = {
    capabilities: { take_floor: false },
    exceptions: { take_floor: HOT },
  };
  expect(said(silenced)?.at(-1)).toBe("Distress always works.");
  const lost = {
    ...silenced.exceptions,
    call_dispatcher: { kind: "no_fix" },
  } as const;
  expect(said({ ...silenced, exceptions: lost })?.at(-1)).toBe(
    "You can call the dispatcher.",
  );
});

test("each change is put down to its own cause", () => {
  const deaf = (listen: Cause) => ({
    capabilities: { listen: false },
    exceptions: { listen },
  });
  expect(said(deaf({ kind: "outside", zone: "z1" }), [])).toEqual([
    "You are outside Hot zone",
    "Listening is off.",
  ]);
  expect(said(deaf({ kind: "override" }))?.[1]).toBe(
    "Listening is off, by a dispatcher's order.",
  );
  expect(said(deaf({ kind: "zone", zone: "z9" }), ["z9"])?.[0]).toBe(
    "You are in a zone",
  );
});

test("an app that the page cannot switch off is left to the person", () => {
  const grounds = {
    ...policy().grounds,
    disabled_features: { Camera: HOT, TikTok: HOT },
  };
  expect(said({ grounds })?.slice(1)).toEqual([
    "The camera is off here.",
    "Do not use TikTok here.",
  ]);
});

test("a change of voice is sounded, and one of interval is not", () => {
  expect(
    changesVoice(policy(), policy({ capabilities: { listen: false } })),
  ).toBe(true);
  expect(changesVoice(policy(), policy({ report_interval_s: 2 }))).toBe(false);
});
