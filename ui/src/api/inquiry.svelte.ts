// A question to the hub whose answer is kept fresh while it is on screen, as people go on moving.
import { Problem } from "./problem";

const TYPING_MS = 150;
const AGAIN_MS = 2000;

export class Inquiry<Answer> {
  answer = $state.raw<Answer | null>(null);
  problem = $state.raw<Problem | null>(null);
  /** Whether the answer on show is to an earlier question. */
  outdated = $state(true);
  readonly #againMs: number;

  constructor(againMs = AGAIN_MS) {
    this.#againMs = againMs;
  }

  /** Returns a way to stop asking, after which a late answer is ignored. */
  keepAsking(ask: () => Promise<Answer>): () => void {
    let wanted = true;
    const round = async () => {
      const [result] = await Promise.allSettled([Promise.resolve().then(ask)]);
      if (!wanted) return;
      const answered = result.status === "fulfilled";
      this.answer = answered ? result.value : null;
      this.problem = answered ? null : Problem.of(result.reason);
      this.outdated = false;
      timer = setTimeout(round, this.#againMs);
    };
    let timer = setTimeout(round, TYPING_MS);
    this.outdated = true;
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }
}
