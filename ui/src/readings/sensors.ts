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

export function sensorName(sensor: string): string {
  const measured = sensor.replace(/_(usv_h|[a-z]+)$/, "");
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
