// Who has acknowledged a warning, and which warnings still want a dispatcher's eye.
import type { MemberId, Message } from "../api/generated/api";
import { compareNames } from "../live/order";
import type { Picture } from "../live/picture.svelte";

/** A device that never comes back must not keep a badge lit for good. */
const RECENT_MS = 3_600_000;
/** Long enough to be read, however fast it is acknowledged. */
const NEW_MS = 30_000;

const ageMs = ({ sent }: Message, nowMs: number) => nowMs - Date.parse(sent);

export function isSettled({ marks }: Message): boolean {
  return Object.values(marks).every((mark) => mark === "read");
}

export function awaits({ marks }: Message, member: MemberId | null): boolean {
  return (marks[member ?? ""] ?? "read") !== "read";
}

export function outstanding(warnings: Message[], nowMs: number): Message[] {
  return warnings.filter(
    (warning) => ageMs(warning, nowMs) < RECENT_MS && !isSettled(warning),
  );
}

export function newsworthy(warnings: Message[], nowMs: number): Message[] {
  return warnings.filter(
    (warning) =>
      ageMs(warning, nowMs) < (isSettled(warning) ? NEW_MS : RECENT_MS),
  );
}

export function acknowledgedInWords({ marks }: Message): string {
  const all = Object.values(marks);
  return `${all.filter((mark) => mark === "read").length} of ${all.length} acknowledged`;
}

export function namesOf(
  { marks }: Message,
  picture: Picture,
): { acknowledged: string[]; awaited: string[] } {
  const names = (read: boolean) =>
    Object.keys(marks)
      .filter((id) => (marks[id] === "read") === read)
      .map(
        (id) =>
          picture.callsignOf(id) +
          (marks[id] === "sent" ? " (not delivered)" : ""),
      )
      .sort(compareNames);
  return { acknowledged: names(true), awaited: names(false) };
}

/** The rule or the area that gave it, or the dispatcher. */
export function sourceOf({ from, warning }: Message, picture: Picture): string {
  if (!warning?.rule && !warning?.breach)
    return from === picture.meId
      ? "From you"
      : `From ${picture.callsignOf(from)}`;
  const cause = warning.breach
    ? `No access to ${picture.zoneName(warning.breach)}`
    : (picture.rules.get(warning.rule ?? "")?.name ?? "A former rule");
  return warning.subject
    ? `${cause} · ${picture.callsignOf(warning.subject)}`
    : cause;
}

export function gistOf({ text, attachment }: Message): string {
  return text || (attachment?.name ?? "");
}
