// Sensors and their readings, in the words of a dispatcher.
import type { MemberView, Reading } from "../api/generated/api";
import { compareNames } from "../live/order";
import { capitalised } from "../shell/wording";

/** By a sensor's name without its unit, so that `air_bar` and `air_psi` are both air supply. */
const NAMES = new Map([
  ["air", "Air supply"],
  ["ch4", "Methane"],
  ["co", "Carbon monoxide"],
  ["co2", "Carbon dioxide"],
  ["h2s", "Hydrogen sulphide"],
  ["hcn", "Hydrogen cyanide"],
  ["lel", "Explosive limit"],
  ["o2", "Oxygen"],
  ["spo2", "Blood oxygen"],
  ["still", "Time without movement"],
]);

/** A sensor's name ends in its unit. */
const ENDING = /_(usv_h|[a-z]+)$/;
/** Of the units that are not written as they are spelt there. */
const SYMBOLS = new Map([
  ["percent", "%"],
  ["c", "°C"],
  ["usv_h", "µSv/h"],
  ["msv", "mSv"],
  ["db", "dB"],
]);
const USUAL = [
  "co_ppm",
  "o2_percent",
  "h2s_ppm",
  "dose_rate_usv_h",
  "air_bar",
  "heart_rate_bpm",
  "still_s",
];

/** Those that members have reported, and then the usual ones. */
export function knownSensors(members: MemberView[]): string[] {
  const reported = members.flatMap(({ readings }) => Object.keys(readings));
  return [...new Set([...reported, ...USUAL])];
}

export function sensorUnit(sensor: string): string {
  const ending = ENDING.exec(sensor)?.[1] ?? "";
  return SYMBOLS.get(ending) ?? ending;
}

export function sensorName(sensor: string): string {
  const measured = sensor.replace(ENDING, "");
  return NAMES.get(measured) ?? capitalised(measured.replaceAll("_", " "));
}

export function formatValue(value: number): string {
  return value.toLocaleString("en", { maximumFractionDigits: 2 });
}

export function amountOf({ value, unit }: Reading): string {
  return `${formatValue(value)}${unit === "%" ? "" : " "}${unit}`;
}

export function readingInWords(reading: Reading): string {
  return `${sensorName(reading.sensor)} ${amountOf(reading)}`;
}

/** In an order that does not change as they report. */
export function readingsOf({ readings }: MemberView): Reading[] {
  return Object.values(readings).sort((a, b) =>
    compareNames(sensorName(a.sensor), sensorName(b.sensor)),
  );
}
