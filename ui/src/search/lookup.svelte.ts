// What the hub makes of the text in the search box: a coordinate, names on the map, and on request, addresses.
import type { FindingRoutes } from "../api/finding";
import type {
  AddressSearch,
  Location,
  NamedPlace,
  Place,
} from "../api/generated/api";
import { Problem } from "../api/problem";

interface Answers {
  location: Location | null;
  places: NamedPlace[];
  /** Null until they have been asked for, and have come. */
  addresses: NamedPlace[] | null;
  problems: string[];
  /** Of the questions about this text, those still unanswered. */
  awaited: number;
}

const NOTHING: Answers = {
  location: null,
  places: [],
  addresses: null,
  problems: [],
  awaited: 0,
};
const SHORTEST_TEXT = 2;

export class Lookup {
  /** Always about the latest text: an old coordinate must never be there to be acted on. */
  answers = $state.raw(NOTHING);
  online = $state.raw<AddressSearch | null>(null);
  readonly #routes: FindingRoutes;
  #turn = 0;
  /** Of the text whose addresses are on their way, which a second click must not ask for again. */
  #onlineTurn: number | null = null;

  constructor(routes: FindingRoutes) {
    this.#routes = routes;
  }

  async learnSettings(): Promise<void> {
    this.online = await this.#routes.addressSettings().catch(() => null);
  }

  /** Resolves when all has been answered. */
  async ask(text: string, near: Place): Promise<void> {
    this.#turn++;
    this.answers = NOTHING;
    if (text.length < SHORTEST_TEXT) return;
    await Promise.all([
      this.#note("location", this.#routes.locate(text, near)),
      this.#note("places", this.#routes.places(text, near)),
    ]);
  }

  /** Only ever on the user's own act, as Nominatim's policy forbids a request for each keystroke. */
  async askOnline(text: string, near: Place): Promise<void> {
    const turn = this.#turn;
    if (this.#onlineTurn === turn) return;
    this.#onlineTurn = turn;
    this.answers = { ...this.answers, problems: [] };
    await this.#note("addresses", this.#routes.addresses(text, near));
    if (this.#onlineTurn === turn) this.#onlineTurn = null;
  }

  async #note<Key extends keyof Answers>(
    key: Key,
    question: Promise<Answers[Key]>,
  ) {
    const turn = this.#turn;
    this.answers = { ...this.answers, awaited: this.answers.awaited + 1 };
    const answer = await question.catch(Problem.of);
    if (turn !== this.#turn) return;
    const next = { ...this.answers, awaited: this.answers.awaited - 1 };
    if (!(answer instanceof Problem)) next[key] = answer;
    else if (
      answer.code !== "not_a_coordinate" &&
      !next.problems.includes(answer.message)
    )
      next.problems = [...next.problems, answer.message];
    this.answers = next;
  }
}
