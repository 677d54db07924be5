// A selector as the editor sees it. It is edited in place, so whatever is not touched stays exactly as it came.
import type {
  CardField,
  FieldSpec,
  MemberView,
  Place,
  Selector,
} from "../api/generated/api";
import { entriesOf, fieldLabel, specsWith } from "../cards/fields";
import { compareNames } from "../live/order";
import type { Picture } from "../live/picture.svelte";
import { same } from "../live/same";

/** Leaves the consoles out, so that a rule for "everyone" cannot silence whoever pushes it. */
export const IN_THE_FIELD: Selector = {
  any: [{ role: "responder" }, { role: "guest" }],
};

/** What a preset names where the dispatcher is yet to choose a zone. */
export const UNCHOSEN_ZONE = "z0";

export type Join = "all" | "any" | "none" | "not_all";

export interface Group {
  join: Join;
  parts: Selector[];
}

export function unwrapped(selector: Selector): {
  negated: boolean;
  plain: Selector;
} {
  return "not" in selector
    ? { negated: true, plain: selector.not }
    : { negated: false, plain: selector };
}

/** Null for a single condition. */
export function groupOf(selector: Selector): Group | null {
  const { negated, plain } = unwrapped(selector);
  if (same(plain, IN_THE_FIELD)) return null;
  if ("all" in plain)
    return { join: negated ? "not_all" : "all", parts: plain.all };
  if ("any" in plain)
    return { join: negated ? "none" : "any", parts: plain.any };
  return null;
}

export function joined({ join, parts }: Group): Selector {
  const plain =
    join === "all" || join === "not_all" ? { all: parts } : { any: parts };
  return join === "all" || join === "any" ? plain : { not: plain };
}

/** Whether a value is still to be typed. The hub would refuse it, but it is no mistake yet. */
export function hasBlank(selector: Selector): boolean {
  if ("not" in selector) return hasBlank(selector.not);
  if ("in_zone" in selector) return selector.in_zone === UNCHOSEN_ZONE;
  if ("card" in selector) return Object.values(selector.card).includes("");
  return groupOf(selector)?.parts.some(hasBlank) ?? false;
}

/** Whether a condition in it is hidden from this viewer. The hub would refuse it if it were sent back. */
export function hasWithheld(selector: Selector): boolean {
  if ("not" in selector) return hasWithheld(selector.not);
  if ("withheld" in selector) return true;
  return groupOf(selector)?.parts.some(hasWithheld) ?? false;
}

/** Whether it compares with the member who sets a rule off, or whose card is read. */
export function needsSubject(selector: Selector): boolean {
  if ("not" in selector) return needsSubject(selector.not);
  if ("within_m" in selector) return selector.of === "subject";
  if ("shares_talkgroup_with" in selector || "same_card" in selector)
    return true;
  return groupOf(selector)?.parts.some(needsSubject) ?? false;
}

export function onlyEntry<Value>(
  fields: Record<string, Value>,
): [string, Value] | null {
  const [first, second] = Object.entries(fields);
  return first && !second ? first : null;
}

/** What a condition asks about. Null for one that the editor can show and keep, but not change. */
export function subjectOf(plain: Selector): string | null {
  if (same(plain, IN_THE_FIELD)) return "field";
  if ("card" in plain) {
    const entry = onlyEntry(plain.card);
    return entry && !Array.isArray(entry[1]) ? `card:${entry[0]}` : null;
  }
  if ("card_at_least" in plain) {
    const entry = onlyEntry(plain.card_at_least);
    return entry && `least:${entry[0]}`;
  }
  if ("within_m" in plain) {
    const { of } = plain;
    if (of === "subject") return "distance";
    return of === "centre" || "member" in of ? null : "distance";
  }
  const simple = [
    "role",
    "discipline",
    "members",
    "in_zone",
    "in_talkgroup",
    "checked_in",
    "severity_at_least",
    "shares_talkgroup_with",
    "same_card",
  ];
  return simple.find((key) => key in plain) ?? null;
}

const FIRST_FIELDS = ["agency", "skills", "rank"];

function subjectLabel(subject: string, own: FieldSpec[]): string {
  const label = fieldLabel(subject.slice(subject.indexOf(":") + 1), own);
  if (subject.startsWith("least:")) return `${label}, at least`;
  return subject === "card:skills" ? "Skill" : label;
}

/** Everything that a condition could ask about here, and whatever it asks about now. */
export function subjectsIn(
  picture: Picture,
  present: string,
  hasSubject = false,
) {
  const fields = new Set(
    specsWith(picture.ownFields).flatMap(({ key, kind }) => [
      `card:${key}`,
      ...(kind === "number" ? [`least:${key}`] : []),
    ]),
  );
  for (const { card } of picture.roster) {
    for (const [field, value] of Object.entries(card)) {
      fields.add(`card:${field}`);
      if (typeof value === "number") fields.add(`least:${field}`);
    }
  }
  if (present.includes(":")) fields.add(present);
  const first = FIRST_FIELDS.map((field) => `card:${field}`);
  const option = (value: string) => ({
    value,
    label: subjectLabel(value, picture.ownFields),
  });
  return [
    ...first.map(option),
    { value: "field", label: "Post" },
    { value: "role", label: "Role" },
    { value: "discipline", label: "Discipline" },
    { value: "members", label: "Member" },
    { value: "in_zone", label: "Zone", disabled: picture.zones.size === 0 },
    {
      value: "in_talkgroup",
      label: "Talkgroup",
      disabled: picture.talkgroups.size === 0,
    },
    { value: "distance", label: "Distance" },
    ...[
      { value: "shares_talkgroup_with", label: "Shared talkgroup" },
      { value: "same_card", label: "Card field" },
    ].filter(({ value }) => hasSubject || value === present),
    {
      value: "checked_in",
      label: "Checked in",
      disabled: picture.agenda.incidents.length === 0,
    },
    { value: "severity_at_least", label: "Severity" },
    ...[...fields].filter((field) => !first.includes(field)).map(option),
  ];
}

/** The values that members have in a field, by how they are written. */
export function valuesOf(
  field: string,
  members: MemberView[],
): Map<string, CardField> {
  const values = members.flatMap(({ card }): CardField[] => {
    const value = card[field];
    if (value === undefined) return [];
    return Array.isArray(value)
      ? entriesOf(value).map(({ name }) => name)
      : [value];
  });
  const distinct = new Map(values.map((value) => [String(value), value]));
  return new Map([...distinct].sort(([a], [b]) => compareNames(a, b)));
}

export function roundedPlace({ lat, lon }: Place): Place {
  const rounded = (degrees: number) => Number(degrees.toFixed(6));
  return { lat: rounded(lat), lon: rounded(lon - 360 * Math.round(lon / 360)) };
}

export function freshCondition(
  subject: string,
  picture: Picture,
  origin: Place | "subject",
): Selector {
  const field = subject.slice(subject.indexOf(":") + 1);
  if (subject.startsWith("card:")) return { card: { [field]: "" } };
  if (subject.startsWith("least:")) return { card_at_least: { [field]: 1 } };
  const [zone = ""] = picture.zones.keys();
  const [talkgroup = ""] = picture.talkgroups.keys();
  const fresh: Record<string, Selector> = {
    role: { role: "responder" },
    discipline: { discipline: "fire" },
    members: { members: [] },
    in_zone: { in_zone: zone },
    in_talkgroup: { in_talkgroup: talkgroup },
    checked_in: { checked_in: picture.agenda.incidents[0]?.id ?? "" },
    severity_at_least: { severity_at_least: 3 },
    shares_talkgroup_with: { shares_talkgroup_with: "subject" },
    same_card: { same_card: "agency" },
    distance: {
      within_m: 500,
      of: origin === "subject" ? origin : roundedPlace(origin),
    },
  };
  return fresh[subject] ?? IN_THE_FIELD;
}
