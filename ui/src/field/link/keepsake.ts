// What the phone page keeps across a reload, under names apart from the console's.
import { recall, store } from "../../shell/storage";

let sealed = false;

export class Keepsake<Value> {
  readonly #key: string;
  readonly #isSound: (stored: unknown) => boolean;

  /** `isSound` guards against what another release, or a person, has left there. */
  constructor(name: string, isSound: (stored: unknown) => boolean) {
    this.#key = `field.${name}`;
    this.#isSound = isSound;
  }

  read(): Value | null {
    const stored = recall(this.#key);
    return stored !== null && this.#isSound(stored) ? (stored as Value) : null;
  }

  write(value: Value | null): void {
    if (!sealed) store(this.#key, value);
  }
}

export const isText = (stored: unknown) => typeof stored === "string";
export const isNumber = (stored: unknown) => typeof stored === "number";
export const isTrue = (stored: unknown) => stored === true;
export const isObject = (stored: unknown) => stored instanceof Object;
export const isList = (stored: unknown) =>
  Array.isArray(stored) && stored.every(isObject);

export const keptToken = new Keepsake<string>("token", isText);

/** Nothing is kept from now on, so that a timer cannot write back what has been erased. */
export function seal(): void {
  sealed = true;
}

/** The console may be signed in from the same browser, and is left alone. */
export function forgetKeepsakes(): void {
  try {
    for (const key of Object.keys(localStorage))
      if (key.startsWith("cordon.field.")) localStorage.removeItem(key);
  } catch (error) {
    console.warn("Local storage could not be erased", error);
  }
}
