// Ages and clock times, as a dispatcher reads them.

const STALE_AFTER_MS = 60_000;
const MISSED_REPORTS = 3;

export function isStale(ageMs: number, reportIntervalS: number): boolean {
  return (
    ageMs > Math.max(STALE_AFTER_MS, MISSED_REPORTS * reportIntervalS * 1000)
  );
}

export function formatAge(ageMs: number): string {
  const seconds = Math.max(0, Math.floor(ageMs / 1000));
  if (seconds < 60) return `${seconds} s`;
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min`;
  if (seconds < 48 * 3600) return `${Math.floor(seconds / 3600)} h`;
  return `${Math.floor(seconds / (24 * 3600))} d`;
}

function clockFace(...parts: number[]): string {
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

export function formatElapsed(elapsedMs: number): string {
  const seconds = Math.max(0, Math.floor(elapsedMs / 1000));
  return clockFace(
    Math.floor(seconds / 3600),
    Math.floor(seconds / 60) % 60,
    seconds % 60,
  );
}

/** The length of a call: "0:07". */
export function formatLength(lengthMs: number): string {
  const seconds = Math.round(lengthMs / 1000);
  return `${Math.floor(seconds / 60)}:${clockFace(seconds % 60)}`;
}

export function formatTimeOfDay(time: string | number): string {
  const date = new Date(time);
  return clockFace(date.getHours(), date.getMinutes(), date.getSeconds());
}

/** To the minute, and with the day unless that is today. */
export function formatMoment(time: string, nowMs: number): string {
  const date = new Date(time);
  const clock = clockFace(date.getHours(), date.getMinutes());
  if (date.toDateString() === new Date(nowMs).toDateString()) return clock;
  return `${date.toLocaleDateString("en-GB", { day: "numeric", month: "short" })} ${clock}`;
}
