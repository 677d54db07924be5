// What the directory finds. It is asked again while it is on screen, for what is disclosed changes as people move.
import type { DirectoryQuery } from "../api/cards";
import type { FieldSpec, Listing, Page } from "../api/generated/api";
import type { Hub } from "../api/hub";
import { Inquiry } from "../api/inquiry.svelte";
import { fieldLabel, fieldText, SHORT_CARD } from "../cards/fields";

const AGAIN_MS = 5000;

export class Listings {
  readonly found = new Inquiry<Page<Listing>>(AGAIN_MS);
  readonly #hub: Hub;
  #pages = $state(1);
  #asked = "";

  constructor(hub: Hub) {
    this.#hub = hub;
  }

  /** Call in an effect. `wanted` is read afresh at each round, so that it can follow somebody who moves. */
  keepSearching(text: string, wanted: () => Omit<DirectoryQuery, "q">) {
    if (text !== this.#asked) this.#pages = 1;
    this.#asked = text;
    const pages = this.#pages;
    return this.found.keepAsking(() =>
      this.#read({ ...wanted(), q: text }, pages),
    );
  }

  showMore(): void {
    this.#pages++;
  }

  async #read(query: DirectoryQuery, pages: number): Promise<Page<Listing>> {
    const page = await this.#hub.cards.directory(query);
    if (pages === 1 || !page.next) return page;
    const rest = await this.#read({ ...query, after: page.next }, pages - 1);
    // Somebody who moved between the two requests can be on both pages.
    const later = rest.items.filter(
      ({ member }) => !page.items.some((seen) => seen.member.id === member.id),
    );
    return { items: [...page.items, ...later], next: rest.next };
  }
}

/** Why a member was found, or else what they do. */
export function gistOf({ member, matched }: Listing, own: FieldSpec[]): string {
  const { card } = member;
  const reasons = matched
    .filter((field) => field in card && !SHORT_CARD.includes(field))
    .map((field) => `${fieldLabel(field, own)}: ${fieldText(card, field)}`);
  const [title, rank] = [fieldText(card, "title"), fieldText(card, "rank")];
  const post = title === rank ? [title] : [title, rank];
  return (reasons.length > 0 ? reasons : post).filter(Boolean).join(" · ");
}
