// One sensor's readings as a line, and the thresholds that rules have set on it.
import type { Reading, Rule } from "../api/generated/api";

export const MOST_PLOTTED = 240;

export interface Threshold {
  value: number;
  side: "above" | "below";
  /** The rule's name. */
  name: string;
}

/** Places are from 0 to 100, from the top left. */
export interface Plot {
  points: string;
  lines: (Threshold & { y: number })[];
  least: number;
  most: number;
  spanMs: number;
}

/** Oldest first, and each once, though the history and the stream overlap. */
export function joined(known: Reading[], more: Reading[]): Reading[] {
  const byTime = new Map([...known, ...more].map((one) => [one.time, one]));
  return [...byTime.values()]
    .sort((a, b) => Date.parse(a.time) - Date.parse(b.time))
    .slice(-MOST_PLOTTED);
}

export function thresholdsOn(
  sensor: string,
  rules: Iterable<Rule>,
): Threshold[] {
  return [...rules].flatMap(({ when, name, paused }) => {
    if (paused || !("sensor" in when) || when.sensor !== sensor) return [];
    return (["above", "below"] as const).flatMap((side) => {
      const value = when[side];
      return value == null ? [] : { value, side, name };
    });
  });
}

export function isPast({ value }: Reading, thresholds: Threshold[]): boolean {
  return thresholds.some((limit) =>
    limit.side === "above" ? value > limit.value : value < limit.value,
  );
}

/** Takes at least one reading. The scale takes in the thresholds, to show how much room is left. */
export function plotOf(series: Reading[], thresholds: Threshold[]): Plot {
  const values = series.map(({ value }) => value);
  const times = series.map(({ time }) => Date.parse(time));
  const scale = [...values, ...thresholds.map(({ value }) => value)];
  const [low, high] = [Math.min(...scale), Math.max(...scale)];
  const startMs = Math.min(...times);
  const spanMs = Math.max(...times) - startMs;
  const yOf = (value: number) =>
    high > low ? (100 * (high - value)) / (high - low) : 50;
  const places = series.flatMap(({ time, value }) =>
    (spanMs > 0
      ? [(100 * (Date.parse(time) - startMs)) / spanMs]
      : [96, 100]
    ).map((x) => `${x.toFixed(1)},${yOf(value).toFixed(1)}`),
  );
  return {
    points: places.join(" "),
    lines: thresholds.map((limit) => ({ ...limit, y: yOf(limit.value) })),
    least: Math.min(...values),
    most: Math.max(...values),
    spanMs,
  };
}
