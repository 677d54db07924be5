// How this computer writes positions and distances. Whatever is formatted reads it, and so follows a change at once.
import { recall, store } from "../shell/storage";
import { keysOf } from "../shell/tables";
import { COORDINATE_FORMATS, UNIT_SYSTEMS } from "./formats";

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
