// How often a zone has positions reported: the ways that the panel offers, and each in words.
import type { Landmark, Reporting } from "../api/generated/api";
import { formatSetDistance } from "../notation/quantities";
import { withSettings, type Rules } from "./draft";

export type Mode = "asis" | "off" | "fixed" | "near";

export type ByDistance = Extract<Reporting, { near: Landmark }>;

export const LONGEST_INTERVAL_S = 3600;

export function modeOf({ capabilities, reporting }: Rules): Mode {
  if (capabilities.report_location === false) return "off";
  if (!reporting) return "asis";
  return "near" in reporting ? "near" : "fixed";
}

/** Off is the denial of a capability, which every other mode must lift. */
export function inMode(
  rules: Rules,
  mode: Mode,
  near: Landmark,
): Partial<Rules> {
  if (mode === modeOf(rules)) return {};
  const report_location =
    mode === "off" ? false : rules.capabilities.report_location || null;
  const fresh: Record<Mode, Reporting | null> = {
    asis: null,
    off: null,
    fixed: { every_s: 5 },
    near: { near, seconds_per_km: 60, min_s: 2, max_s: 30 },
  };
  return {
    capabilities: withSettings(rules.capabilities, { report_location }),
    reporting: fresh[mode],
  };
}

export function scaleInWords(
  { seconds_per_km, min_s, max_s }: ByDistance,
  landmark: string,
): string {
  const reach = (seconds: number) =>
    formatSetDistance((seconds / seconds_per_km) * 1000);
  return `Every ${min_s} s within ${reach(min_s)} of ${landmark}, slowing to every ${max_s} s at ${reach(max_s)} and beyond.`;
}
