import { expect, test } from "vitest";
import type { Selector } from "../api/generated/api";
import { member, pictureOf, talkgroup, zone } from "../live/examples";
import { IN_THE_FIELD } from "./conditions";
import { sentence } from "./sentence";

const picture = pictureOf({
  members: [member("m2", "Engine 4"), member("m3", "Medic 1")],
  zones: [zone("z1", "Hot zone")],
  talkgroups: [talkgroup("t1", "Fireground")],
});

test.each<[Selector, string]>([
  [{ all: [] }, "Everyone"],
  [{ not: { all: [] } }, "Nobody"],
  [{ members: [] }, "Nobody"],
  [{ all: [IN_THE_FIELD] }, "Everyone who is in the field"],
  [
    { not: { any: [{ in_zone: "z1" }, { in_talkgroup: "t1" }] } },
    "Everyone who is not in Hot zone and is not on Fireground",
  ],
  [
    {
      all: [
        { card: { agency: "City" } },
        { any: [{ card: { skills: "Diver" } }, { role: "admin" }] },
      ],
    },
    "Everyone who is with City and (has the skill Diver or is an administrator)",
  ],
  [
    { not: { card: { rank: "Captain", agency: "City" } } },
    "Everyone who does not have the rank Captain or is not with City",
  ],
  [{ card_at_least: { grade: 2 } }, "Everyone who has the grade 2 or more"],
  [
    { not: { members: ["m2", "m3"] } },
    "Everyone who is not one of Engine 4 and Medic 1",
  ],
  [
    { within_m: 1500, of: { zone: "z1" } },
    "Everyone who is within 1,500 m of Hot zone",
  ],
])("%j reads as: %s", (selector, words) => {
  expect(sentence(selector, picture)).toBe(words);
});
