// An alert in words: where, why, who is on the way, and who has taken it on.
import type {
  Alert,
  AlertReason,
  MemberId,
  Rescuer,
} from "../api/generated/api";
import { lookUp } from "../live/by-id";
import type { Picture } from "../live/picture.svelte";
import { formatAge } from "../live/time";
import { formatBearing, formatDistance } from "../notation/quantities";
import { readingInWords } from "../readings/sensors";
import { listed } from "../shell/wording";
import { byImportance } from "../zones/appearance";
import { isPlace } from "../zones/shape";

export function reasonInWords(
  reason: AlertReason,
  nameOf: (member: MemberId) => string,
): string {
  switch (reason.kind) {
    case "button":
      return "pressed the distress button";
    case "signal":
      return "raised an emergency in TAK";
    case "reported":
      return `mayday heard by ${nameOf(reason.by)}`;
    case "rule":
      if (!reason.reading) return reason.name;
      // A rule that was given no name is called after its sensor, and would say it twice.
      return reason.name.startsWith(reason.reading.sensor)
        ? readingInWords(reason.reading)
        : `${reason.name} (${readingInWords(reason.reading)})`;
    case "missed_check":
      return "missed a welfare check";
    case "asked_for_help":
      return "asked for help";
  }
}

export function escalationInWords(escalation: number): string | null {
  if (escalation === 0) return null;
  return `escalated to ${escalation === 1 ? "those further off" : "everyone"}`;
}

/** The way from a rescuer to the member: "85 m NE 42°". */
export function wayOf({ distance_m, bearing_deg }: Rescuer): string {
  if (distance_m === null) return "distance unknown";
  const far = formatDistance(distance_m);
  if (bearing_deg === null || distance_m === 0) return far;
  return `${far} ${formatBearing(bearing_deg)}`;
}

export function situationOf(alert: Alert, picture: Picture): string {
  const since = (time: string) => formatAge(picture.nowMs - Date.parse(time));
  const member = picture.members.get(alert.member);
  const [zone] = lookUp(picture.zones, member?.zones ?? [])
    .filter(isPlace)
    .sort(byImportance);
  const stale = member && picture.fixOf(member)?.stale;
  return [
    `${zone ? `in ${zone.name}, ` : ""}${since(alert.raised)} ago`,
    !alert.position && "no position",
    alert.position && stale && `position ${since(alert.position.time)} old`,
    ...alert.reasons.map((reason) =>
      reasonInWords(reason, (id) => picture.callsignOf(id)),
    ),
    alert.repeated && `again ${since(alert.repeated)} ago`,
  ]
    .filter(Boolean)
    .join(" · ");
}

export function standingOf(alert: Alert, picture: Picture): string {
  const by = alert.acknowledged?.by;
  if (by === picture.meId) return "Acknowledged by you";
  if (by)
    return `Acknowledged by ${picture.members.get(by)?.callsign ?? "a dispatcher"}`;
  return ["Not acknowledged", escalationInWords(alert.escalation)]
    .filter(Boolean)
    .join(", ");
}

/** A viewer in the field is told the way for themselves alone. */
export function rescueOf(alert: Alert, picture: Picture): string {
  const mine = alert.rescuers.find(({ member }) => member === picture.meId);
  if (mine) return `You are a rescuer: ${wayOf(mine)}`;
  if (alert.rescuers.length === 0) return "No rescuers yet";
  const names = alert.rescuers.map((rescuer) =>
    rescuer.distance_m === null
      ? rescuer.callsign
      : `${rescuer.callsign} (${wayOf(rescuer)})`,
  );
  return `Rescuers: ${listed(names, 4)}`;
}

export function titleOf(alerts: Alert[], usual: string): string {
  if (alerts.length === 0) return usual;
  return `DISTRESS: ${listed(alerts.map(({ callsign }) => callsign))} · ${usual}`;
}
