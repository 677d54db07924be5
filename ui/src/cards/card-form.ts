// Between an ID card and the form that edits it. Only what the user changed is sent, so two editors rarely collide.
import type { Card, CardField } from "../api/generated/api";
import { entriesOf, fieldsOf, fieldText, USUAL_FIELDS } from "./fields";

export interface DatedRow {
  name: string;
  expires: string;
}

export interface CardForm {
  texts: Record<string, string>;
  /** Lists whose entries can expire. */
  dated: Record<string, DatedRow[]>;
}

export function formOf(card: Card): CardForm {
  const form: CardForm = { texts: {}, dated: {} };
  for (const field of new Set([...USUAL_FIELDS, ...fieldsOf(card)])) {
    const entries = entriesOf(card[field]);
    if (field === "certificates" || entries.some(({ expires }) => expires)) {
      form.dated[field] = entries.map(({ name, expires }) => ({
        name,
        expires: expires ?? "",
      }));
    } else {
      form.texts[field] = fieldText(card, field);
    }
  }
  return form;
}

export function isList(card: Card, field: string): boolean {
  return field === "skills" || Array.isArray(card[field]);
}

/** A field keeps the kind of value it had, as long as the text can be read as one. */
function valueOf(card: Card, field: string, text: string): CardField | null {
  if (text === "") return null;
  if (isList(card, field)) return text.split(/\s*,\s*/).filter(Boolean);
  const kind = typeof card[field];
  if (kind === "number" && Number.isFinite(Number(text))) return Number(text);
  if (kind === "boolean" && /^(yes|no)$/i.test(text))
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
): Record<string, CardField | null> {
  const before = formOf(card);
  const changes: Record<string, CardField | null> = {};
  for (const [field, text] of Object.entries(form.texts)) {
    if (text !== before.texts[field])
      changes[field] = valueOf(card, field, text.trim());
  }
  for (const [field, rows] of Object.entries(form.dated)) {
    if (JSON.stringify(rows) !== JSON.stringify(before.dated[field]))
      changes[field] = listOf(rows);
  }
  return changes;
}
