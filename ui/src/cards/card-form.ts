// Between an ID card and the form that edits it. Only what the user changed is sent, so two editors rarely collide.
import type { Card, CardField, FieldSpec } from "../api/generated/api";
import { entriesOf, fieldsOf, fieldText, specsWith } from "./fields";

export interface DatedRow {
  name: string;
  expires: string;
}

export interface CardForm {
  kinds: Record<string, FieldSpec["kind"]>;
  texts: Record<string, string>;
  /** Lists whose entries can expire. */
  dated: Record<string, DatedRow[]>;
}

/** A value that came by the API may not be of its field's kind, and must lose nothing by being edited. */
function kindOf(
  value: CardField | undefined,
  declared: FieldSpec["kind"] | undefined,
): FieldSpec["kind"] {
  if (entriesOf(value).some(({ expires }) => expires)) return "dated_list";
  if (Array.isArray(value) && declared !== "dated_list") return "list";
  return declared ?? (typeof value === "number" ? "number" : "text");
}

export function formOf(card: Card, own: FieldSpec[] = []): CardForm {
  const form: CardForm = { kinds: {}, texts: {}, dated: {} };
  const declared = new Map(specsWith(own).map(({ key, kind }) => [key, kind]));
  for (const field of new Set([...declared.keys(), ...fieldsOf(card)])) {
    form.kinds[field] = kindOf(card[field], declared.get(field));
    if (form.kinds[field] === "dated_list") {
      form.dated[field] = entriesOf(card[field]).map(({ name, expires }) => ({
        name,
        expires: expires ?? "",
      }));
    } else {
      form.texts[field] = fieldText(card, field);
    }
  }
  return form;
}

/** Text that cannot be read as the field's kind is sent as it is, for the hub to say what is wrong. */
function valueOf(
  text: string,
  kind: FieldSpec["kind"] | undefined,
  before: CardField | undefined,
): CardField | null {
  if (text === "") return null;
  if (kind === "list") return text.split(/\s*,\s*/).filter(Boolean);
  if (kind === "number" && Number.isFinite(Number(text))) return Number(text);
  if (typeof before === "boolean" && /^(yes|no)$/i.test(text))
    return /^yes$/i.test(text);
  return text;
}

function listOf(rows: DatedRow[]): CardField | null {
  const items = rows
    .map(({ name, expires }) => ({
      name: name.trim(),
      expires: expires.trim(),
    }))
    .filter(({ name }) => name)
    .map((item) => (item.expires ? item : item.name));
  return items.length > 0 ? items : null;
}

/** The changed fields; null removes one. */
export function changesOf(
  card: Card,
  form: CardForm,
  own: FieldSpec[] = [],
): Record<string, CardField | null> {
  const before = formOf(card, own);
  const changes: Record<string, CardField | null> = {};
  for (const [field, text] of Object.entries(form.texts)) {
    if (text !== before.texts[field])
      changes[field] = valueOf(text.trim(), form.kinds[field], card[field]);
  }
  for (const [field, rows] of Object.entries(form.dated)) {
    if (JSON.stringify(rows) !== JSON.stringify(before.dated[field]))
      changes[field] = listOf(rows);
  }
  return changes;
}
