// Between an ID card and the form that edits it. Only what the user changed is sent, so two editors rarely collide.
import type { Card, CardField, FieldSpec } from "../api/generated/api";
import { Problem } from "../api/problem";
import {
  entriesOf,
  fieldLabel,
  fieldsOf,
  fieldText,
  specsWith,
} from "./fields";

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

export function isDate(text: string): boolean {
  const ms = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  // The 30th of February is parsed as a day in March.
  return !Number.isNaN(ms) && new Date(ms).toISOString().startsWith(text);
}

/** A comma is a decimal one, unless it could as well mark thousands. */
function numberOf(text: string): number {
  return /^[+-]?\d+(\.\d+|,\d{1,2})?$/.test(text)
    ? Number(text.replace(",", "."))
    : NaN;
}

const notADate = (text: string) =>
  `“${text}” is not a date. Write it as YYYY-MM-DD, such as 2031-04-23.`;

/** The hub takes any text in these fields, and would read an access level of "high" as none. */
function faultOf(
  field: string,
  kind: FieldSpec["kind"] | undefined,
  text: string,
): string | null {
  if (text === "") return null;
  if (field === "access_level" && !/^\d$/.test(text))
    return `“${text}” is not a whole number from 0 to 9.`;
  if (kind === "number" && !Number.isFinite(numberOf(text)))
    return `“${text}” is not a number.`;
  return kind === "date" && !isDate(text) ? notADate(text) : null;
}

function valueOf(
  text: string,
  kind: FieldSpec["kind"] | undefined,
  before: CardField | undefined,
): CardField | null {
  if (text === "") return null;
  if (kind === "list") return text.split(/\s*,\s*/).filter(Boolean);
  if (kind === "number") return numberOf(text);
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

/** The changed fields; null removes one. Throws a `Problem` for the first that is not of its kind. */
export function changesOf(
  card: Card,
  form: CardForm,
  own: FieldSpec[] = [],
): Record<string, CardField | null> {
  const before = formOf(card, own);
  const changes: Record<string, CardField | null> = {};
  const refusal = (field: string, fault: string) =>
    new Problem(`${fieldLabel(field, own)}: ${fault}`, `card.${field}`);
  for (const [field, typed] of Object.entries(form.texts)) {
    if (typed === before.texts[field]) continue;
    const [text, kind] = [typed.trim(), form.kinds[field]];
    const fault = faultOf(field, kind, text);
    if (fault) throw refusal(field, fault);
    changes[field] = valueOf(text, kind, card[field]);
  }
  for (const [field, rows] of Object.entries(form.dated)) {
    if (JSON.stringify(rows) === JSON.stringify(before.dated[field])) continue;
    const wrong = rows
      .map(({ expires }) => expires.trim())
      .find((day) => day && !isDate(day));
    if (wrong) throw refusal(field, notADate(wrong));
    changes[field] = listOf(rows);
  }
  return changes;
}
