// Small requests that must get through, such as the answer to a roll call. Each is tried until it has.
import { isRefusal } from "./requests";

const RETRY_MS = 2000;

type Standing = "sending" | "delayed";

export class Errands {
  #open = $state<Record<string, Standing>>({});
  readonly #refused: (error: unknown) => void;

  constructor(refused: (error: unknown) => void) {
    this.#refused = refused;
  }

  /** Undefined when there is no such errand, or it is over. */
  standingOf(name: string): Standing | undefined {
    return this.#open[name];
  }

  /** One of a name at a time. `failed` is told of the first attempt that does not succeed. */
  async run(
    name: string,
    work: () => Promise<unknown>,
    failed?: () => void,
  ): Promise<void> {
    if (this.#open[name]) return;
    this.#open[name] = "sending";
    for (;;) {
      try {
        await work();
        break;
      } catch (error) {
        if (this.#open[name] === "sending") failed?.();
        if (isRefusal(error)) {
          this.#refused(error);
          break;
        }
        this.#open[name] = "delayed";
        await new Promise((again) => setTimeout(again, RETRY_MS));
      }
    }
    Reflect.deleteProperty(this.#open, name);
  }
}
