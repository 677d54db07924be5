// Lets a few requests through at a time. A browser has six connections to the hub, and tiles that wait on a slow server must leave some for commands.

export class Turnstile {
  #free: number;
  readonly #waiting: (() => void)[] = [];

  constructor(atOnce: number) {
    this.#free = atOnce;
  }

  /** Work that is aborted while it waits is never begun. */
  async pass<Result>(
    work: () => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    if (this.#free > 0) this.#free -= 1;
    else await new Promise<void>((admit) => this.#waiting.push(admit));
    try {
      signal?.throwIfAborted();
      return await work();
    } finally {
      const admitNext = this.#waiting.shift();
      if (admitNext) admitNext();
      else this.#free += 1;
    }
  }
}
