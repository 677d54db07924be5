import { expect, test } from "vitest";
import type { RuleTerms, Trigger } from "../api/generated/api";
import { Problem } from "../api/problem";
import { pictureOf, zone } from "../live/examples";
import { ruleInWords } from "./sentence";
import {
  blankRule,
  finished,
  freshTrigger,
  lacking,
  optionsOf,
  triggerKind,
  TRIGGERS,
} from "./terms";

const picture = pictureOf({ zones: [zone("z1", "Hot zone")] });
const rule = (when: Trigger, rest: Partial<RuleTerms> = {}): RuleTerms => ({
  ...blankRule(),
  when,
  then: [{ warn: { text: "Out" } }],
  ...rest,
});

test.each<[RuleTerms, string]>([
  [
    rule({ inside: "z1", for_s: 1200 }),
    "When anyone has been in Hot zone for 20 min, warn them.",
  ],
  [
    rule({ left: "z1" }, { who: { role: "guest" } }),
    "When anyone who is a guest leaves Hot zone, warn them.",
  ],
  [
    rule(
      { sensor: "skin_c", below: 0, for_s: 90 },
      { then: [{ distress: {} }] },
    ),
    "When anyone reports skin below 0 °C for 90 s, raise distress.",
  ],
  [
    rule({ every_s: 3600 }, { then: [{ roll_call: {} }] }),
    "Every 1 h, call the roll of everyone.",
  ],
  [
    rule(
      { event: "distress" },
      {
        then: [
          {
            form_talkgroup: { who: { card: { skills: "Diver" } }, nearest: 2 },
          },
        ],
      },
    ),
    "When anyone is in distress, bring the nearest 2 of everyone who has the skill Diver into the rescue talkgroup.",
  ],
])("a rule reads as a sentence: %#", (terms, words) => {
  expect(ruleInWords(terms, picture)).toBe(words);
});

test("every trigger is known again as what it was made as", () => {
  for (const { value } of optionsOf(TRIGGERS))
    expect(triggerKind(freshTrigger(value))).toBe(value);
});

test("a preset's zone must be chosen, and a limit of zero is a limit", () => {
  expect(lacking(rule({ nearing: "z0", within_m: 50 }))).toBe(
    "Choose the zone.",
  );
  expect(
    lacking(
      rule({ every_s: 60 }, { then: [{ check: { who: { in_zone: "z0" } } }] }),
    ),
  ).not.toBeNull();
  expect(lacking(rule({ sensor: "skin_c", below: 0 }))).toBeNull();
});

test("a timer goes to the hub without what needs a member to set it off", () => {
  expect(
    finished(rule({ every_s: 60 }, { who: { role: "guest" } })),
  ).toMatchObject({ who: null, then: [{ warn: { to: { all: [] } } }] });
});

test("a refusal belongs to the part of the rule that it names", () => {
  const problem = new Problem(
    "then[1].warn.text: must not be empty",
    "then[1].warn.text",
  );
  expect(
    ["then", "then[1]", "then[0]", "the"].map((part) => problem.concerns(part)),
  ).toEqual([true, true, false, false]);
  expect(problem.reason).toBe("text: must not be empty");
});
