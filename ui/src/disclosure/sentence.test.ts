import { expect, test } from "vitest";
import type { DisclosureTerms } from "../api/generated/api";
import { pictureOf, zone } from "../live/examples";
import { disclosureInWords } from "./sentence";

const picture = pictureOf({ zones: [zone("z1", "Hot zone")] });

function words(terms: Partial<DisclosureTerms>): string {
  return disclosureInWords(
    {
      name: "",
      viewer: { role: "responder" },
      subject: null,
      fields: ["medical"],
      except: [],
      mode: "automatic",
      on: true,
      owners: null,
      ...terms,
    },
    picture,
  );
}

test("a rule says who sees what of whom", () => {
  expect(
    words({
      viewer: {
        all: [{ within_m: 50, of: "subject" }, { same_card: "agency" }],
      },
      subject: { in_zone: "z1" },
      fields: ["medical", "position"],
    }),
  ).toBe(
    "Everyone who is within 50 m of the card's holder and has the same agency as the card's holder sees Medical notes and Place on the map of anyone who is in Hot zone.",
  );
});

test("the whole card names what it leaves out", () => {
  expect(words({ fields: ["*"], except: ["sex", "medical"] })).toBe(
    "Everyone who is a responder sees the whole card (but not Sex and Medical notes) of anyone.",
  );
});

test("a rule that does not apply by itself says who decides", () => {
  expect(words({ mode: "confirm" })).toContain(
    "They must ask, and the card's holder or an administrator must allow it.",
  );
  expect(words({ mode: "by_hand", owners: { role: "commander" } })).toContain(
    "An administrator or anyone who is a commander switches this on and off.",
  );
});
