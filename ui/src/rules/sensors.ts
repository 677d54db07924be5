// What sensors are called. A sensor's name ends in its unit.
import type { MemberView } from "../api/generated/api";

const UNITS: Record<string, string> = {
  ppm: "ppm",
  ppb: "ppb",
  percent: "%",
  bpm: "bpm",
  bar: "bar",
  psi: "psi",
  c: "°C",
  usv_h: "µSv/h",
  msv: "mSv",
  db: "dB",
  s: "s",
};

const USUAL = new Map([
  ["co_ppm", "carbon monoxide"],
  ["o2_percent", "oxygen"],
  ["h2s_ppm", "hydrogen sulphide"],
  ["dose_rate_usv_h", "dose rate"],
  ["air_bar", "air supply"],
  ["heart_rate_bpm", "heart rate"],
  ["still_s", "time without movement"],
]);

const suffixOf = (sensor: string) =>
  Object.keys(UNITS).find((suffix) => sensor.endsWith(`_${suffix}`));

export function sensorUnit(sensor: string): string {
  return UNITS[suffixOf(sensor) ?? ""] ?? "";
}

export function sensorName(sensor: string): string {
  const suffix = suffixOf(sensor);
  const stem = suffix ? sensor.slice(0, -suffix.length - 1) : sensor;
  return USUAL.get(sensor) ?? stem.replaceAll("_", " ");
}

/** Those that members have reported, and then the usual ones. */
export function knownSensors(members: MemberView[]): string[] {
  return [
    ...new Set([
      ...members.flatMap(({ readings }) => Object.keys(readings)),
      ...USUAL.keys(),
    ]),
  ];
}
