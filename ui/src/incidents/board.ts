// The check-in board: everyone who has to do with an incident, those who need looking for first.
import type { Attendance, IncidentId, MemberView } from "../api/generated/api";
import { search } from "../roster/search";
import { keysOf } from "../shell/tables";
import { ATTENDANCES } from "./wording";

export type BoardRow =
  | { id: string; heading: string; size: number }
  | { id: string; member: MemberView; attendance: Attendance | undefined };

/** With something typed it also lists those who have not come, so that they can be checked in. */
export function boardOf(
  incident: IncidentId,
  roster: MemberView[],
  typed: string,
): BoardRow[] {
  const people = search(roster, typed).filter(({ sensor }) => !sensor);
  const group = (heading: string, state?: Attendance["state"]): BoardRow[] => {
    const rows = people
      .filter(({ attendance }) => attendance[incident]?.state === state)
      .map((member) => ({
        id: member.id,
        member,
        attendance: member.attendance[incident],
      }));
    return rows.length > 0
      ? [{ id: heading, heading, size: rows.length }, ...rows]
      : [];
  };
  return [
    ...keysOf(ATTENDANCES).flatMap((state) =>
      group(ATTENDANCES[state].label, state),
    ),
    ...(typed.trim() ? group("Not checked in") : []),
  ];
}
