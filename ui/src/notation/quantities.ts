// Distances, areas, speeds and bearings, in the units that the dispatcher has chosen.
import type { UnitSystem } from "./formats";
import { unitSystem } from "./notation.svelte";

export interface Unit {
  symbol: string;
  name: string;
  metres: number;
}

const LENGTHS: Record<UnitSystem, { short: Unit; long: Unit }> = {
  metric: {
    short: { symbol: "m", name: "metre", metres: 1 },
    long: { symbol: "km", name: "kilometre", metres: 1000 },
  },
  us: {
    short: { symbol: "ft", name: "foot", metres: 0.3048 },
    long: { symbol: "mi", name: "mile", metres: 1609.344 },
  },
};
const ACRE_M2 = 4046.8564224;
const COMPASS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];

export const shortUnit = () => LENGTHS[unitSystem.value].short;
export const longUnit = () => LENGTHS[unitSystem.value].long;

function figure(value: number, decimals = 0): string {
  return value.toLocaleString("en", { maximumFractionDigits: decimals });
}

/** Always in metres or feet, as a setting was typed. */
export function formatSetDistance(metres: number): string {
  const unit = shortUnit();
  return `${figure(metres / unit.metres)} ${unit.symbol}`;
}

/** `decimals` are those of kilometres or miles. */
export function formatDistance(metres: number, decimals = 1): string {
  const unit = longUnit();
  if (metres + shortUnit().metres / 2 < unit.metres)
    return formatSetDistance(metres);
  const amount = (metres / unit.metres).toLocaleString("en", {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  return `${amount} ${unit.symbol}`;
}

export function formatArea(areaM2: number): string {
  const large = (value: number) => figure(value, value < 100 ? 1 : 0);
  if (unitSystem.value === "us")
    return areaM2 < ACRE_M2
      ? `${figure(areaM2 / shortUnit().metres ** 2)} ft²`
      : `${large(areaM2 / ACRE_M2)} ac`;
  if (areaM2 < 10_000) return `${figure(areaM2)} m²`;
  if (areaM2 < 1_000_000) return `${large(areaM2 / 10_000)} ha`;
  return `${large(areaM2 / 1_000_000)} km²`;
}

export function formatSpeed(speedMps: number): string {
  const perHour = figure((speedMps * 3600) / longUnit().metres);
  return `${perHour} ${unitSystem.value === "us" ? "mph" : "km/h"}`;
}

export function compassPoint(bearingDeg: number): string {
  return COMPASS.at(Math.round(bearingDeg / 45) % COMPASS.length) ?? "";
}

/** "NE 42°", from true north. */
export function formatBearing(bearingDeg: number): string {
  return `${compassPoint(bearingDeg)} ${(Math.round(bearingDeg) + 360) % 360}°`;
}
