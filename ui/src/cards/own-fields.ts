// The fields that an agency adds to its cards, as they are edited.
import type { FieldSpec } from "../api/generated/api";
import { folded } from "../search/matching";
import { specsWith } from "./fields";

export interface OwnField {
  /** Null for one that has not been saved yet. */
  key: string | null;
  label: string;
  kind: FieldSpec["kind"];
}

export const KINDS: Record<FieldSpec["kind"], string> = {
  text: "Text",
  long_text: "Long text",
  number: "Number",
  date: "Date",
  list: "List",
  dated_list: "List with expiry dates",
};

/** Rules and rosters have another use for these. */
const RESERVED = ["position", "devices", "callsign", "role", "discipline"];

/** A saved field keeps its key whatever it is called, for cards and rules name it by that. */
export function keyed(rows: OwnField[]): FieldSpec[] {
  const taken = new Set([
    ...RESERVED,
    ...[...specsWith([]), ...rows].map(({ key }) => key),
  ]);
  function freshKey(label: string): string {
    const stem = (folded(label).match(/[a-z0-9]+/g) ?? ["field"]).join("_");
    let key = stem;
    for (let number = 2; taken.has(key); number++) key = `${stem}_${number}`;
    taken.add(key);
    return key;
  }
  return rows.map(({ key, label, kind }) => ({
    key: key ?? freshKey(label),
    label: label.trim(),
    kind,
    own: true,
  }));
}
