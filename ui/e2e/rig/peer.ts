// Other people's protocol clients, pymumble and pytak, driven a line at a time.
import { expect } from "@playwright/test";
import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";

export const PYTHON = process.env.CORDON_PYTHON ?? "";

type Report = Record<string, unknown>;

export class Peer {
  /** What it has reported since it was last waited for. */
  readonly reports: Report[] = [];
  readonly #process: ChildProcessWithoutNullStreams;

  constructor(script: string, ...parameters: string[]) {
    const path = join(import.meta.dirname, "../../../tests/peers", script);
    this.#process = spawn(PYTHON, ["-W", "ignore", path, ...parameters]);
    this.#process.stderr.pipe(process.stderr);
    createInterface(this.#process.stdout).on("line", (line) =>
      this.reports.push(JSON.parse(line)),
    );
  }

  tell(order: Report): void {
    this.#process.stdin.write(`${JSON.stringify(order)}\n`);
  }

  /** Waits for a report with these fields, and forgets all up to now. */
  async until(wanted: Report): Promise<void> {
    await expect
      .poll(() => this.reports)
      .toContainEqual(expect.objectContaining(wanted));
    this.reports.length = 0;
  }

  stop(): void {
    this.#process.kill();
  }
}
