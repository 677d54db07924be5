// The fields that a rule or a request is about, in words.
import type { CardRead, FieldSpec } from "../api/generated/api";
import { fieldLabel } from "../cards/fields";
import { listed } from "../shell/wording";

export const WHOLE_CARD = "*";

/** What a rule can disclose besides the fields of the card. */
export const BESIDE_THE_CARD = new Map([
  ["position", "Place on the map"],
  ["devices", "Devices"],
]);

export const THROUGH: Record<CardRead["through"], string> = {
  card: "opened the card",
  list: "in a list",
  directory: "in the directory",
  export: "in an export",
  stream: "on a console",
};

/** Where a place can be disclosed too, "Position" alone would be taken for that. */
export function disclosedLabel(field: string, own: FieldSpec[]): string {
  if (field === WHOLE_CARD) return "the whole card";
  if (field === "job_position") return "Job position";
  return BESIDE_THE_CARD.get(field) ?? fieldLabel(field, own);
}

export function fieldsInWords(
  fields: string[],
  own: FieldSpec[],
  most = 8,
): string {
  const names = fields.map((field) => disclosedLabel(field, own));
  return listed(names, most);
}
