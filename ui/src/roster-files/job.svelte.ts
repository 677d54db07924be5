// One roster on its way in. The hub reads it anew at each correction, and keeps nothing until the end.
import { Attempt } from "../api/attempt.svelte";
import type {
  FieldSpec,
  RosterOutcome,
  RosterPreview,
} from "../api/generated/api";
import { Problem } from "../api/problem";
import type { DroppedFile } from "../backend/backend";
import type { RosterHints, RosterRoutes } from "./routes";

export class RosterJob {
  preview = $state.raw<RosterPreview | null>(null);
  fields = $state.raw<FieldSpec[]>([]);
  hints = $state.raw<RosterHints>({});
  /** Why there is no preview. */
  problem = $state.raw<Problem | null>(null);
  reading = $state(true);
  readonly importing = new Attempt();
  readonly file: DroppedFile;
  readonly #routes: RosterRoutes;

  constructor(routes: RosterRoutes, file: DroppedFile) {
    this.#routes = routes;
    this.file = file;
  }

  get ready(): boolean {
    const { preview, reading, importing } = this;
    if (!preview || reading || importing.busy) return false;
    return preview.fault_count === 0 && preview.added + preview.changed > 0;
  }

  async read(more: RosterHints = {}): Promise<void> {
    const hints = (this.hints = { ...this.hints, ...more });
    this.reading = true;
    this.importing.problem = null;
    const [answer] = await Promise.allSettled([
      Promise.all([
        this.#routes.preview(this.file, hints),
        this.#routes.fields(),
      ]),
    ]);
    // A later correction is on its way.
    if (hints !== this.hints) return;
    const read = answer.status === "fulfilled";
    [this.preview, this.fields] = read ? answer.value : [null, []];
    this.problem = read ? null : Problem.of(answer.reason);
    this.reading = false;
  }

  /** The latest choice of a field wins over an earlier one, unless many columns can fill it. */
  match(column: number, meaning: string): Promise<void> {
    const field = this.fields.find(({ key }) => `card.${key}` === meaning);
    const shared =
      /^(skip$|entry\.|expiry\.)/.test(meaning) || field?.kind.endsWith("list");
    const others = Object.entries(this.hints.columns ?? {}).filter(
      ([, other]) => shared || other !== meaning,
    );
    return this.read({
      columns: { ...Object.fromEntries(others), [column]: meaning },
    });
  }

  async accept(done: (outcome: RosterOutcome) => void): Promise<void> {
    if (!this.ready) return;
    await this.importing.run(async () =>
      done(await this.#routes.accept(this.file, this.hints)),
    );
  }
}
