// Reads an ID card, whose fields are whatever the agency put there.
import type {
  Card,
  CardEntry,
  CardField,
  Fields,
  FieldSpec,
} from "../api/generated/api";
import { capitalised } from "../shell/wording";

export interface Entry {
  name: string;
  expires: string | null;
}

/** The hub's built-in fields, in order. They are known here too, so that a card can be read with no hub. */
const BUILT_IN: Record<string, FieldSpec["kind"]> = {
  name: "text",
  agency: "text",
  availability: "text",
  title: "text",
  job_position: "text",
  rank: "text",
  department: "text",
  task_group: "text",
  assignment: "text",
  badge_number: "text",
  employee_number: "text",
  access_level: "number",
  date_of_birth: "date",
  sex: "text",
  skills: "list",
  certificates: "dated_list",
  qualifications: "dated_list",
  accreditations: "dated_list",
  licences: "dated_list",
  experience: "long_text",
  medical: "long_text",
  phone: "text",
  email: "text",
};

const LABELS = new Map([
  ["job_position", "Position"],
  ["certificates", "Equipment certificates"],
  ["medical", "Medical notes"],
  ["email", "E-mail"],
]);

/** Whoever may see the member sees these. */
export const SHORT_CARD = ["name", "agency", "availability"];

export const AVAILABILITIES = ["available", "assigned", "unavailable"];

const DAY_MS = 86_400_000;
const SOON_DAYS = 30;

/** `own` are the fields that the agency has added. */
export function fieldLabel(field: string, own: FieldSpec[] = []): string {
  return (
    own.find(({ key }) => key === field)?.label ??
    LABELS.get(field) ??
    capitalised(field.replaceAll("_", " "))
  );
}

/** Every field that a card is meant to have. */
export function specsWith(own: FieldSpec[]): FieldSpec[] {
  const builtIn = Object.entries(BUILT_IN).map(([key, kind]) => ({
    key,
    label: fieldLabel(key),
    kind,
    own: false,
  }));
  return [...builtIn, ...own];
}

/** The card's fields: the built-in ones, the agency's own, and then any others. */
export function fieldsOf(card: Card, own: FieldSpec[] = []): string[] {
  const known = specsWith(own)
    .map(({ key }) => key)
    .filter((key) => Object.hasOwn(card, key));
  return [...new Set([...known, ...Object.keys(card)])];
}

export function isAmong(field: string, { all, named }: Fields): boolean {
  return SHORT_CARD.includes(field) || all !== named.includes(field);
}

export function entriesOf(value: CardField | undefined): Entry[] {
  if (value === undefined) return [];
  const items: CardEntry[] = Array.isArray(value) ? value : [String(value)];
  return items.map((item) =>
    typeof item === "string"
      ? { name: item, expires: null }
      : { name: item.name, expires: item.expires ?? null },
  );
}

export function fieldText(card: Card, field: string): string {
  const value = card[field];
  if (typeof value === "boolean") return value ? "Yes" : "No";
  return entriesOf(value)
    .map(({ name }) => name)
    .join(", ");
}

/** A certificate holds through the whole of its last day. */
export function isExpired({ expires }: Entry, nowMs: number): boolean {
  return (
    expires !== null && expires < new Date(nowMs).toISOString().slice(0, 10)
  );
}

/** What stands before an entry's date, and in which colour. */
export function expiryOf(entry: Entry, nowMs: number) {
  if (isExpired(entry, nowMs)) return { words: "expired", tone: "bad" };
  return isExpired(entry, nowMs + SOON_DAYS * DAY_MS)
    ? { words: "expires soon", tone: "warn" }
    : { words: "until", tone: "dim" };
}

export function availabilityTone(availability: string): string {
  const word = availability.toLowerCase();
  if (word === "available") return "good";
  if (word === "assigned") return "accent";
  return word === "unavailable" ? "bad" : "";
}
