// Latitude and longitude in writing. Each is rounded once, in its last digit's unit, so 59.9996' never shows as 60.000'.
import type { Place } from "../api/generated/api";

/** A map that has been panned round the world gives longitudes past ±180. */
export function wrapped({ lat, lon }: Place): Place {
  return {
    lat: Math.max(-90, Math.min(90, lat)),
    lon: lon - 360 * Math.round(lon / 360),
  };
}

export function decimalDegrees(place: Place): string {
  const { lat, lon } = wrapped(place);
  // Through a number again, which drops the sign of a rounded zero.
  const figure = (degrees: number) => Number(degrees.toFixed(5)).toFixed(5);
  return `${figure(lat)}, ${figure(lon)}`;
}

function sexagesimal(
  place: Place,
  perDegree: number,
  fraction: (steps: number) => string,
): string {
  const { lat, lon } = wrapped(place);
  const angle = (degrees: number, positive: string, negative: string) => {
    const steps = Math.round(Math.abs(degrees) * perDegree);
    const side = degrees < 0 && steps > 0 ? negative : positive;
    return `${Math.floor(steps / perDegree)}°${fraction(steps % perDegree)}${side}`;
  };
  return `${angle(lat, "N", "S")} ${angle(lon, "E", "W")}`;
}

function padded(value: number, decimals: number): string {
  return `${value < 10 ? "0" : ""}${value.toFixed(decimals)}`;
}

export function degreesAndMinutes(place: Place): string {
  return sexagesimal(place, 60_000, (steps) => `${padded(steps / 1000, 3)}'`);
}

export function degreesMinutesSeconds(place: Place): string {
  return sexagesimal(
    place,
    36_000,
    (steps) =>
      `${padded(Math.floor(steps / 600), 0)}'${padded((steps % 600) / 10, 1)}"`,
  );
}
