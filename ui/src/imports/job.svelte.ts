// One file on its way in: sent, read by the hub, previewed, and then imported whole or not at all.
import type { FileRoutes, Hints } from "../api/files";
import type {
  FileContents,
  ImportDraft,
  ImportOutcome,
  MarkerSymbol,
} from "../api/generated/api";
import { Problem } from "../api/problem";
import type { DroppedFile } from "../backend/backend";
import { candidateOf, Choice, type Candidate } from "./choice.svelte";

export type Phase =
  "sending" | "reading" | "listing" | "ready" | "importing" | "failed";

export interface JobListener {
  previewed(job: ImportJob): void;
  /** With null if it was cancelled, and nothing came in. */
  ended(job: ImportJob, outcome: ImportOutcome | null): void;
}

const POLL_MS = 200;
/** More would crowd every phone's map. */
const MOST_MARKERS_UNASKED = 500;

const pause = () => new Promise((resume) => setTimeout(resume, POLL_MS));

export class ImportJob {
  phase = $state<Phase>("sending");
  /** Of the present phase, from 0 to 1. */
  progress = $state(0);
  problem = $state.raw<Problem | null>(null);
  hints = $state.raw<Hints>({});
  contents = $state.raw<FileContents | null>(null);
  choice = $state.raw(new Choice());
  nameBy = $state<string | null>(null);
  areas = $state<"zones" | "overlay">("zones");
  symbol = $state<MarkerSymbol>();
  readonly file: DroppedFile;
  #points = $state<"markers" | "overlay">();
  #draft: string | null = null;
  /** Of the step that is under way. Whatever an earlier one still hears from the hub is ignored. */
  #step = new AbortController();
  readonly #routes: FileRoutes;
  readonly #listener: JobListener;

  constructor(routes: FileRoutes, file: DroppedFile, listener: JobListener) {
    this.#routes = routes;
    this.file = file;
    this.#listener = listener;
  }

  get points(): "markers" | "overlay" {
    const few = this.choice.counts.point <= MOST_MARKERS_UNASKED;
    return this.#points ?? (few ? "markers" : "overlay");
  }

  set points(points: "markers" | "overlay") {
    this.#points = points;
  }

  /** Sends the file, or sends it again with more that is known about it. */
  read(hints: Hints = {}): Promise<void> {
    this.#discard();
    this.hints = { ...this.hints, ...hints };
    this.contents = null;
    this.choice = new Choice();
    return this.#run("sending", "failed", async (signal) => {
      const sent = await this.#routes.addDraft(this.file, this.hints);
      if (signal.aborted) return this.#discard(sent.id);
      this.#draft = sent.id;
      this.phase = "reading";
      const { contents, problem } = await this.#settled(sent, signal);
      if (problem) throw Problem.told(problem);
      this.contents = contents;
      this.nameBy = contents?.name_by ?? null;
      await this.#list(sent.id, this.nameBy, signal);
      this.#listener.previewed(this);
    });
  }

  async rename(nameBy: string | null): Promise<void> {
    const draft = this.#draft;
    if (draft)
      await this.#run("listing", "ready", (signal) =>
        this.#list(draft, nameBy, signal),
      );
  }

  async accept(): Promise<void> {
    const draft = this.#draft;
    if (!draft || this.phase !== "ready") return;
    await this.#run("importing", "ready", async (signal) => {
      const begun = await this.#routes.acceptDraft(draft, {
        only: this.choice.only,
        name_by: this.nameBy ?? undefined,
        areas: this.areas,
        points: this.points,
        symbol: this.symbol,
      });
      const { outcome, problem } = await this.#settled(begun, signal);
      if (problem) throw Problem.told(problem);
      this.#listener.ended(this, outcome);
    });
  }

  /** Once the import has begun, only the hub can say whether it was stopped in time. */
  async cancel(): Promise<void> {
    if (this.phase === "importing" && this.#draft) {
      try {
        await this.#routes.cancelDraft(this.#draft);
        this.#draft = null;
      } catch (error) {
        const problem = Problem.of(error);
        if (problem.code !== "too_late") this.problem = problem;
        return;
      }
    }
    this.#step.abort();
    this.#discard();
    this.#listener.ended(this, null);
  }

  async #run(
    phase: Phase,
    ifFailed: Phase,
    work: (signal: AbortSignal) => Promise<void>,
  ) {
    this.#step.abort();
    const { signal } = (this.#step = new AbortController());
    [this.phase, this.progress, this.problem] = [phase, 0, null];
    try {
      await work(signal);
    } catch (error) {
      if (signal.aborted) return;
      this.problem = Problem.of(error);
      // A draft that the hub has forgotten can only be sent again.
      this.phase = this.problem.status === 404 ? "failed" : ifFailed;
    }
  }

  /** The hub works on while the link is down, so this asks until it has an answer. */
  async #settled(
    draft: ImportDraft,
    signal: AbortSignal,
  ): Promise<ImportDraft> {
    while (draft.state === "reading" || draft.state === "importing") {
      this.progress = draft.progress;
      await pause();
      signal.throwIfAborted();
      const answer = await this.#routes.draft(draft.id).catch(Problem.of);
      signal.throwIfAborted();
      if (!(answer instanceof Problem)) draft = answer;
      else if (answer.status !== null) throw answer;
    }
    return draft;
  }

  async #list(draft: string, nameBy: string | null, signal: AbortSignal) {
    const { areas = 0, lines = 0, points = 0 } = this.contents ?? {};
    const all: Candidate[] = [];
    [this.phase, this.progress] = ["listing", 0];
    let after: string | null = null;
    do {
      const page = await this.#routes.draftFeatures(draft, nameBy, after);
      signal.throwIfAborted();
      all.push(...page.items.map(candidateOf));
      this.progress = all.length / Math.max(1, areas + lines + points);
      after = page.next;
    } while (after);
    [this.choice.all, this.nameBy, this.phase] = [all, nameBy, "ready"];
  }

  #discard(draft = this.#draft): void {
    if (draft === this.#draft) this.#draft = null;
    // Should this fail, the hub forgets the draft by itself in time.
    if (draft) this.#routes.cancelDraft(draft).catch(() => {});
  }
}
