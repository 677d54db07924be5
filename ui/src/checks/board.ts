// A check as a dispatcher reads it: how far it has got, and who is to be looked for first.
import type {
  Check,
  CheckAnswer,
  CheckKind,
  CheckStanding,
  MemberId,
  ZoneId,
} from "../api/generated/api";
import { compareNames } from "../live/order";
import type { Picture } from "../live/picture.svelte";
import { formatAge, formatLength, formatTimeOfDay } from "../live/time";

export const CHECK_NAMES: Record<CheckKind, string> = {
  welfare: "Welfare check",
  roll_call: "Roll call",
  evacuation: "Evacuation",
};

/** The most pressing first. */
export const STANDINGS: Record<
  CheckStanding,
  { word: string; tone: string; rank: number }
> = {
  missing: { word: "missing", tone: "bad", rank: 0 },
  help: { word: "asked for help", tone: "bad", rank: 1 },
  called: { word: "called", tone: "warn", rank: 2 },
  waiting: { word: "waiting", tone: "dim", rank: 3 },
  ok: { word: "answered", tone: "good", rank: 4 },
  excused: { word: "removed", tone: "dim", rank: 5 },
};

export interface Row extends CheckAnswer {
  id: MemberId;
  callsign: string;
  inside: boolean;
}

export function isOwed(standing: CheckStanding | undefined): boolean {
  return (
    standing === "waiting" || standing === "called" || standing === "missing"
  );
}

export function titleOf({ kind, zone }: Check, picture: Picture): string {
  return zone ? `Evacuation of ${picture.zoneName(zone)}` : CHECK_NAMES[kind];
}

export function tally({
  answers,
}: Check): { standing: CheckStanding; amount: number }[] {
  const all = Object.values(answers);
  return (Object.keys(STANDINGS) as CheckStanding[])
    .map((standing) => ({
      standing,
      amount: all.filter((answer) => answer.standing === standing).length,
    }))
    .filter(({ amount }) => amount > 0);
}

/** "3 of 5" have said that they are all right. */
export function progress({ answers }: Check): string {
  const asked = Object.values(answers).filter(
    ({ standing }) => standing !== "excused",
  );
  return `${asked.filter(({ standing }) => standing === "ok").length} of ${asked.length}`;
}

/** One who has answered from inside a zone that is being evacuated is not yet safe. */
export function rowsOf(check: Check, picture: Picture): Row[] {
  const inside = new Set(check.inside);
  const rank = (row: Row) =>
    Math.min(
      STANDINGS[row.standing].rank,
      row.inside ? STANDINGS.called.rank : Infinity,
    );
  return Object.entries(check.answers)
    .map(([id, answer]) => ({
      ...answer,
      id,
      callsign: picture.callsignOf(id),
      inside: inside.has(id),
    }))
    .sort(
      (a, b) =>
        rank(a) - rank(b) ||
        Number(b.inside) - Number(a.inside) ||
        compareNames(a.callsign, b.callsign),
    );
}

/** In an earlier order, with any newcomers last. */
export function keptInOrder(rows: Row[], earlier: Row[]): Row[] {
  const places = new Map(earlier.map(({ id }, place) => [id, place]));
  const placeOf = ({ id }: Row) => places.get(id) ?? earlier.length;
  return [...rows].sort((a, b) => placeOf(a) - placeOf(b));
}

export function standingInWords(
  { id, standing, since, by }: Row,
  check: Check,
  picture: Picture,
): string {
  const agoMs = picture.nowMs - Date.parse(since);
  const left = (seconds: number) =>
    formatLength(Math.max(0, Math.min(seconds * 1000, seconds * 1000 - agoMs)));
  if (check.closed && isOwed(standing)) return "Did not answer";
  switch (standing) {
    case "waiting":
      return `Waiting, ${left(check.answer_s)} left`;
    case "called":
      return `Called, distress in ${left(picture.safety?.call_s ?? 0)}`;
    case "missing":
      return `Missing for ${formatAge(agoMs)}`;
    case "help":
      return "Asked for help";
    case "excused":
      return "Removed";
    case "ok":
      return by && by !== id
        ? `Heard on the radio by ${picture.callsignOf(by)}`
        : `Answered ${formatTimeOfDay(since)}`;
  }
}

/** How many members are overdue in an open check. */
export function unaccountedFor(checks: Iterable<Check>): number {
  const overdue = [...checks]
    .filter(({ closed }) => !closed)
    .flatMap(({ answers }) => Object.entries(answers))
    .filter(
      ([, { standing }]) => standing === "missing" || standing === "called",
    );
  return new Set(overdue.map(([id]) => id)).size;
}

/** The latest first. */
export function openChecks({ checks }: Picture, kind?: CheckKind): Check[] {
  return [...checks.values()]
    .filter((check) => !check.closed && (!kind || check.kind === kind))
    .reverse();
}

export function evacuationOf(
  zone: ZoneId,
  picture: Picture,
): Check | undefined {
  return openChecks(picture).find((check) => check.zone === zone);
}

/** Null unless a running timer calls the roll. */
export function untilRollCallMs({ rules, nowMs }: Picture): number | null {
  const waits = [...rules.values()].flatMap(({ due, paused, then }) =>
    due && !paused && then.some((action) => "roll_call" in action)
      ? Date.parse(due) - nowMs
      : [],
  );
  return waits.length > 0 ? Math.max(0, Math.min(...waits)) : null;
}
