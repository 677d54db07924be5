// How this computer writes positions and distances. Whatever is formatted reads it, and so follows a change at once.
import { recall, store } from "../shell/storage";

export const COORDINATE_FORMATS = {
  degrees: "Decimal degrees",
  minutes: "Degrees and minutes",
  seconds: "Degrees, minutes, seconds",
  utm: "UTM",
  mgrs: "MGRS",
  usng: "USNG",
  plus_code: "Plus code",
};
export const UNIT_SYSTEMS = { metric: "Metric units", us: "US units" };

export type CoordinateFormat = keyof typeof COORDINATE_FORMATS;
export type UnitSystem = keyof typeof UNIT_SYSTEMS;

export function keysOf<Key extends string>(table: Record<Key, unknown>): Key[] {
  return Object.keys(table) as Key[];
}

export class Remembered<Value extends string> {
  readonly #key: string;
  #value: Value;

  constructor(
    key: string,
    values: Record<Value, string>,
    usual: NoInfer<Value>,
  ) {
    const stored = recall(key);
    this.#key = key;
    this.#value = $state(keysOf(values).find((one) => one === stored) ?? usual);
  }

  get value(): Value {
    return this.#value;
  }

  set value(value: Value) {
    this.#value = value;
    store(this.#key, value);
  }
}

export const coordinateFormat = new Remembered(
  "coordinates",
  COORDINATE_FORMATS,
  "degrees",
);
export const unitSystem = new Remembered("units", UNIT_SYSTEMS, "metric");
