// The cards that are on the screen. The hub sends each again whenever what this viewer may see of it changes.
import type { CardView, MemberId, Signal, Update } from "../api/generated/api";

export type Wanted = Extract<Signal, { type: "open_cards" }>["cards"];

export class OpenCard {
  /** Undefined until the hub has answered, and while it is out of reach. Null if there is no such member for the viewer. */
  view = $state.raw<CardView | null>();
  /** The fields that came and went at the last change that had any. */
  change = $state.raw<{ gained: string[]; lost: string[] } | null>(null);

  constructor(
    readonly member: MemberId,
    readonly as: MemberId | null = null,
  ) {}

  show(view: CardView | null): void {
    if (this.view && view) {
      const [was, is] = [Object.keys(this.view.card), Object.keys(view.card)];
      const gained = is.filter((field) => !was.includes(field));
      const lost = was.filter((field) => !is.includes(field));
      if (gained.length + lost.length > 0) this.change = { gained, lost };
    } else this.change = null;
    this.view = view;
  }
}

export class OpenCards {
  readonly #tell: (cards: Wanted) => void;
  #open: OpenCard[] = [];

  constructor(tell: (cards: Wanted) => void) {
    this.#tell = tell;
  }

  /** Returns a way to close it. */
  open(card: OpenCard): () => void {
    this.#open.push(card);
    this.#ask();
    return () => {
      this.#open = this.#open.filter((other) => other !== card);
      this.#ask();
    };
  }

  follow(update: Update): void {
    if (update.type === "snapshot" && this.#open.length > 0) this.#ask();
    if (update.type !== "card") return;
    for (const card of this.#open)
      if (card.member === update.member && card.as === (update.as ?? null))
        card.show(update.view);
  }

  /** With no link, nothing would take a field away when its rule stops holding. */
  drop(): void {
    for (const card of this.#open) {
      card.view = undefined;
      card.change = null;
    }
  }

  #ask(): void {
    this.#tell(
      this.#open.map(({ member, as }) => (as ? { member, as } : { member })),
    );
  }
}
