// What a roster's columns can hold, and what importing it does, in words.
import type {
  FieldSpec,
  RosterColumn,
  RosterOutcome,
} from "../api/generated/api";
import { optionsOf } from "../shell/tables";

const FIXED = optionsOf({
  skip: "Not imported",
  callsign: "Callsign",
  role: "Role",
  discipline: "Discipline",
  first_name: "First name",
  last_name: "Last name",
});

export function meaningsFor(
  { header, meaning }: RosterColumn,
  fields: FieldSpec[],
) {
  const offered: { value: string; label: string }[] = [
    ...FIXED,
    ...fields.flatMap(({ key, label, kind }) => [
      { value: `card.${key}`, label },
      ...(kind === "dated_list"
        ? [{ value: `expiry.${key}`, label: `${label}: expiry` }]
        : []),
      ...(kind.endsWith("list")
        ? [
            {
              value: `entry.${key}`,
              label: `${label}: one, if ticked or dated`,
            },
          ]
        : []),
    ]),
  ];
  for (const value of [meaning, `card.${header}`]) {
    const name = value.replace(/^\w+\./, "");
    const taken = offered.some(
      (other) =>
        other.value === value || (value !== meaning && other.label === name),
    );
    if (name && !taken)
      offered.push({ value, label: `A field called “${name}”` });
  }
  return offered;
}

export function tally({ added, changed, unchanged }: RosterOutcome): string {
  const parts = Object.entries({ new: added, changed, unchanged });
  return parts
    .filter(([, amount]) => amount > 0)
    .map(([what, amount]) => `${amount.toLocaleString("en")} ${what}`)
    .join(", ");
}
