// How somebody stands with an incident, in words.
import type { Attendance, MemberView, Way } from "../api/generated/api";
import type { Picture } from "../live/picture.svelte";
import { formatMoment } from "../live/time";
import { listed } from "../shell/wording";

export const SEVERITIES = [1, 2, 3, 4, 5];

export const ATTENDANCES: Record<
  Attendance["state"],
  { label: string; since: string; tone: string }
> = {
  left: { label: "Left without checking out", since: "at", tone: "bad" },
  asked: { label: "Asked to check in", since: "at", tone: "warn" },
  on_scene: { label: "On scene", since: "since", tone: "good" },
  checked_out: { label: "Checked out", since: "at", tone: "dim" },
};

export const WAYS: Record<Way, string> = {
  password: "by password",
  device: "on their device",
  badge: "by badge",
  dispatcher: "by a dispatcher",
  staging: "through staging",
  walked_off: "without checking out",
  closing: "as the incident closed",
  removal: "on being removed",
};

export function attendanceInWords({ state, since }: Attendance, nowMs: number) {
  const words = ATTENDANCES[state];
  return `${words.label} ${words.since} ${formatMoment(since, nowMs)}`;
}

export function breachInWords(
  { breaches }: MemberView,
  picture: Picture,
): string | null {
  if (breaches.length === 0) return null;
  return `No access to ${listed(breaches.map((zone) => picture.zoneName(zone)))}`;
}
