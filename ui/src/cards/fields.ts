// Reads an ID card, whose fields are whatever the agency put there.
import type { Card, CardEntry, CardField } from "../api/generated/api";
import { capitalised } from "../shell/wording";

export interface Entry {
  name: string;
  expires: string | null;
}

/** The usual fields, in the order they are shown. */
export const USUAL_FIELDS = [
  "name",
  "agency",
  "title",
  "rank",
  "assignment",
  "availability",
  "phone",
  "email",
  "skills",
  "certificates",
  "medical",
];

export function fieldLabel(field: string): string {
  if (field === "email") return "E-mail";
  return field === "medical"
    ? "Medical notes"
    : capitalised(field.replaceAll("_", " "));
}

/** The card's fields: the usual ones first, then the agency's own. */
export function fieldsOf(card: Card): string[] {
  const own = Object.keys(card).filter(
    (field) => !USUAL_FIELDS.includes(field),
  );
  return [...USUAL_FIELDS.filter((field) => field in card), ...own];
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

export function availabilityTone(availability: string): string {
  const word = availability.toLowerCase();
  if (word === "available") return "good";
  if (word === "assigned") return "accent";
  return word === "unavailable" ? "bad" : "";
}
