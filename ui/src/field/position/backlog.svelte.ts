// The fixes that the hub does not have yet. They outlast a reload, and go oldest first.
import type { Fix } from "../../api/generated/api";
import { isList, Keepsake } from "../link/keepsake";
import { isRefusal } from "../link/requests";

/** Over an hour at the fastest usual rate, in about 200 kB. */
export const MOST_FIXES = 2000;
const BATCH = 500;

const kept = new Keepsake<Fix[]>("fixes", isList);

export class Backlog {
  #fixes = $state.raw(kept.read() ?? []);
  #sending = false;
  readonly #send: (fixes: Fix[]) => Promise<unknown>;

  constructor(send: (fixes: Fix[]) => Promise<unknown>) {
    this.#send = send;
  }

  get length(): number {
    return this.#fixes.length;
  }

  add(fix: Fix): void {
    const all = [...this.#fixes, fix];
    // The older half of the trail grows coarser, rather than losing where it began.
    const spared = (_: Fix, at: number) => at % 2 === 0 || at > MOST_FIXES / 2;
    this.#keep(all.length > MOST_FIXES ? all.filter(spared) : all);
    void this.flush();
  }

  async flush(): Promise<void> {
    if (this.#sending) return;
    this.#sending = true;
    while (this.#fixes.length > 0) {
      const batch = this.#fixes.slice(0, BATCH);
      // A batch that the hub refuses would hold up all later ones for ever.
      const settled = await this.#send(batch).then(() => true, isRefusal);
      if (!settled) break;
      this.#keep(this.#fixes.filter((fix) => !batch.includes(fix)));
    }
    this.#sending = false;
  }

  #keep(fixes: Fix[]): void {
    this.#fixes = fixes;
    kept.write(fixes);
  }
}
