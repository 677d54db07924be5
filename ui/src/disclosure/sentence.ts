// A disclosure rule as plain sentences.
import type { DisclosureTerms as Terms, Selector } from "../api/generated/api";
import type { Picture } from "../live/picture.svelte";
import { clause, sentence } from "../selectors/sentence";
import { capitalised } from "../shell/wording";
import { fieldsInWords, WHOLE_CARD } from "./wording";

export const HOLDER = "the card's holder";

function whatInWords({ fields, except }: Terms, picture: Picture): string {
  const words = (some: string[]) =>
    fieldsInWords(some, picture.ownFields, Infinity);
  if (!fields.includes(WHOLE_CARD)) return words(fields) || "nothing";
  const besides = fields.filter((field) => field !== WHOLE_CARD);
  return [
    "the whole card",
    except.length > 0 ? ` (but not ${words(except)})` : "",
    besides.length > 0 ? `, and ${words(besides)},` : "",
  ].join("");
}

function anyoneWho(who: Selector | null, picture: Picture): string {
  const words = who && clause(who, picture, false, false, HOLDER);
  return !words || words === "is anyone" ? "anyone" : `anyone who ${words}`;
}

function howInWords({ mode, owners }: Terms, picture: Picture): string {
  if (mode === "automatic") return "";
  const people = [
    ...(mode === "confirm" ? [HOLDER] : []),
    "an administrator",
    ...(owners ? [anyoneWho(owners, picture)] : []),
  ].join(" or ");
  return mode === "confirm"
    ? ` They must ask, and ${people} must allow it.`
    : ` ${capitalised(people)} switches this on and off.`;
}

export function disclosureInWords(terms: Terms, picture: Picture): string {
  const viewers = sentence(terms.viewer, picture, HOLDER);
  const whose = anyoneWho(terms.subject, picture);
  return `${viewers} sees ${whatInWords(terms, picture)} of ${whose}.${howInWords(terms, picture)}`;
}
