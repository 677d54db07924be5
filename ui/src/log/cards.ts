// What cards bring to the log: who changed the rules of disclosure, who asked, and who looked.
import { THROUGH } from "../disclosure/wording";
import { count } from "../shell/wording";
import type { Wording } from "./wording";

export const CARD_WORDING: Wording = {
  disclosure_saved: [
    "cards",
    (e, name) => `${name.actor(e)} saved the disclosure rule ${e.terms.name}`,
  ],
  disclosure_switched: [
    "cards",
    (e, name) =>
      `${name.actor(e)} switched ${e.on ? "on" : "off"} the disclosure rule ${e.name}`,
  ],
  disclosure_deleted: [
    "cards",
    (e, name) => `${name.actor(e)} deleted the disclosure rule ${e.name}`,
  ],
  disclosure_requested: [
    "cards",
    (e, name) =>
      `${name.member(e.viewer)} asked to see more of the card of ${name.member(e.member)}`,
  ],
  disclosure_answered: [
    "cards",
    (e, name) =>
      `${name.actor(e)} ${e.allowed ? "let" : "did not let"} ${name.member(e.viewer)} see more of the card of ${name.member(e.member)}`,
  ],
  cards_read: [
    "cards",
    (e, name) => {
      // Each console and each search reads cards. A card's own list of readers has those.
      if (e.through !== "card" && e.through !== "export") return null;
      const [only, second] = e.members;
      const what =
        only && !second
          ? `the card of ${name.member(only)}`
          : count(e.members.length, "card");
      const how = e.through === "export" ? ` ${THROUGH.export}` : "";
      return `${name.actor(e)} read ${what}${how}${e.as ? `, viewing as ${name.member(e.as)}` : ""}`;
    },
  ],
  verification_changed: [
    "cards",
    (e, name) =>
      e.verified ? `${name.actor(e)} verified ${name.member(e.member)}` : null,
  ],
};
