// What a member's devices say about reaching them.
import type { Device, MemberView } from "../api/generated/api";
import { isStale } from "../live/time";
import { isOtherApp, isTracker } from "./apps";

const LOW_PERCENT = 15;
/** The hub notes a tracker's reports only this often. */
const HEARD_EVERY_MS = 60_000;

function enabledDevices({ devices }: MemberView): Device[] {
  return devices.filter(({ state }) => state === "enabled");
}

/** A tracker holds no connection, so it counts for as long as it keeps reporting. */
export function liveDevices(member: MemberView, nowMs: number): Device[] {
  const isRecent = (heard: string) =>
    !isStale(
      nowMs - Date.parse(heard) - HEARD_EVERY_MS,
      member.report_interval_s ?? 0,
    );
  return enabledDevices(member).filter(
    ({ app, online, heard }) =>
      online || (isTracker(app) && heard && isRecent(heard)),
  );
}

/** Somebody with only a tracker or TAK cannot hear a call, and yet is not lost. */
export function contactWith(member: MemberView, nowMs: number) {
  if (member.connected) return "voice";
  return liveDevices(member, nowMs).length > 0 ? "no_voice" : "offline";
}

/** Leaves out a token that has never been used, such as the one that every added member gets. */
export function usedDevices(member: MemberView): Device[] {
  return enabledDevices(member).filter(({ app, heard }) => app ?? heard);
}

export function hasOnlyOtherApps(member: MemberView): boolean {
  const used = usedDevices(member);
  return used.length > 0 && used.every(({ app }) => isOtherApp(app));
}

export function isLow({ battery_percent, charging }: Device): boolean {
  return (
    battery_percent !== null && battery_percent <= LOW_PERCENT && !charging
  );
}

/** The percentage of their emptiest battery, if that is low. */
export function lowBatteryOf(member: MemberView): number | null {
  const low = enabledDevices(member)
    .filter(isLow)
    .flatMap(({ battery_percent }) => battery_percent ?? []);
  return low.length > 0 ? Math.min(...low) : null;
}
