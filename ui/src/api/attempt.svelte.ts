// A request made from a form: whether it is under way, and why it failed.
import { Problem } from "./problem";

export class Attempt {
  busy = $state(false);
  problem = $state.raw<Problem | null>(null);

  /** Resolves to whether the work succeeded. A second click while it runs does nothing. */
  async run(work: () => Promise<unknown>): Promise<boolean> {
    if (this.busy) return false;
    this.busy = true;
    this.problem = null;
    try {
      await work();
      return true;
    } catch (error) {
      this.problem = Problem.of(error);
      return false;
    } finally {
      this.busy = false;
    }
  }

  blames(field: string): boolean {
    return this.problem?.field === field;
  }
}
