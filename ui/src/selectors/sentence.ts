// A selector as a plain sentence.
import type {
  CardField,
  Landmark,
  Selector,
  ZoneId,
} from "../api/generated/api";
import { DISCIPLINES, ROLES } from "../cards/disciplines";
import { fieldLabel, fieldText } from "../cards/fields";
import type { Picture } from "../live/picture.svelte";
import { same } from "../live/same";
import { formatCoordinate } from "../notation/coordinates";
import { formatSetDistance } from "../notation/quantities";
import { listed } from "../shell/wording";
import { IN_THE_FIELD, UNCHOSEN_ZONE } from "./conditions";

export const SETTER = "the member who set it off";

export function zoneInWords(zone: ZoneId, picture: Picture): string {
  return zone === UNCHOSEN_ZONE
    ? "a zone yet to be chosen"
    : picture.zoneName(zone);
}

export function landmarkInWords(
  landmark: Landmark,
  picture: Picture,
  subject = SETTER,
): string {
  if (landmark === "centre") return "the zone's centre";
  if (landmark === "subject") return subject;
  if ("zone" in landmark) return picture.zoneName(landmark.zone);
  if ("lat" in landmark) return formatCoordinate(landmark);
  return landmark.member === picture.meId
    ? "this console"
    : picture.callsignOf(landmark.member);
}

function nounOf(field: string, { ownFields }: Picture): string {
  return fieldLabel(field, ownFields).toLowerCase();
}

function cardClause(
  field: string,
  value: CardField,
  negated: boolean,
  picture: Picture,
): string {
  const text = fieldText({ [field]: value }, field) || "…";
  if (field === "agency") return `is ${negated ? "not " : ""}with ${text}`;
  const noun = field === "skills" ? "skill" : nounOf(field, picture);
  return `${negated ? "does not have" : "has"} the ${noun} ${text}`;
}

/** "Not" is carried down to the conditions, where English can say it without brackets. */
function groupClause(
  parts: Selector[],
  needsAll: boolean,
  negated: boolean,
  picture: Picture,
  nested: boolean,
  subject: string,
): string {
  const every = needsAll !== negated;
  const [only, second] = parts;
  if (!only) return every ? "is anyone" : "is nobody";
  if (!second) return clause(only, picture, negated, nested, subject);
  const text = parts
    .map((part) => clause(part, picture, negated, true, subject))
    .join(every ? " and " : " or ");
  return nested ? `(${text})` : text;
}

/** What follows "Everyone who". `subject` is how it speaks of the member whom a rule is about. */
export function clause(
  selector: Selector,
  picture: Picture,
  negated = false,
  nested = false,
  subject = SETTER,
): string {
  const is = negated ? "is not" : "is";
  const group = (parts: Selector[], needsAll: boolean) =>
    groupClause(parts, needsAll, negated, picture, nested, subject);
  if (same(selector, IN_THE_FIELD)) return `${is} in the field`;
  if ("not" in selector)
    return clause(selector.not, picture, !negated, nested, subject);
  if ("all" in selector) return group(selector.all, true);
  if ("any" in selector) return group(selector.any, false);
  if ("role" in selector) {
    const role = ROLES[selector.role].toLowerCase();
    return `${is} ${selector.role === "admin" ? "an" : "a"} ${role}`;
  }
  if ("discipline" in selector)
    return `${is} in the ${DISCIPLINES[selector.discipline].label.toLowerCase()} discipline`;
  if ("members" in selector) {
    const names = selector.members.map((id) => picture.callsignOf(id));
    if (names.length === 0) return group([], false);
    return `${is} ${names.length > 1 ? "one of " : ""}${listed(names, 6)}`;
  }
  if ("in_zone" in selector)
    return `${is} in ${zoneInWords(selector.in_zone, picture)}`;
  if ("in_talkgroup" in selector)
    return `${is} on ${picture.talkgroupName(selector.in_talkgroup)}`;
  if ("within_m" in selector)
    return `${is} within ${formatSetDistance(selector.within_m)} of ${landmarkInWords(selector.of, picture, subject)}`;
  if ("severity_at_least" in selector)
    return `${is} working while an incident of severity ${selector.severity_at_least} or more is open`;
  if ("checked_in" in selector)
    return `${is} checked in to ${picture.incidentName(selector.checked_in)}`;
  if ("shares_talkgroup_with" in selector)
    return `shares ${negated ? "no" : "a"} talkgroup with ${subject}`;
  if ("same_card" in selector)
    return `${negated ? "does not have" : "has"} the same ${nounOf(selector.same_card, picture)} as ${subject}`;
  if ("withheld" in selector)
    return `${negated ? "fails" : "meets"} a condition that is withheld from you`;

  const fields: [string, CardField][] =
    "card" in selector
      ? Object.entries(selector.card)
      : Object.entries(selector.card_at_least).map(([field, least]) => [
          field,
          `${least} or more`,
        ]);
  const [only, second] = fields;
  return only && !second
    ? cardClause(...only, negated, picture)
    : group(
        fields.map(([field, value]) => ({ card: { [field]: value } })),
        true,
      );
}

export function sentence(
  selector: Selector,
  picture: Picture,
  subject = SETTER,
): string {
  const words = clause(selector, picture, false, false, subject);
  if (words === "is anyone") return "Everyone";
  return words === "is nobody" ? "Nobody" : `Everyone who ${words}`;
}
