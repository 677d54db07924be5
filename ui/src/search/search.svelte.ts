// The search box: what is typed, all that answers to it, and the row that Enter would take.
import { BookUser, Crosshair, Globe, MapPin } from "lucide";
import type { NamedPlace, Place } from "../api/generated/api";
import { badgeIn } from "../badges/link";
import { saysNearest, wishFor } from "../directory/wish";
import { formatCoordinate } from "../notation/coordinates";
import { wrapped } from "../notation/degrees";
import type { Desk } from "../shell/desk.svelte";
import { around, type Bounds } from "../zones/shape";
import { Lookup } from "./lookup.svelte";
import {
  kindInWords,
  pinOfLocation,
  pinOfPlace,
  surroundingsOf,
  type Pin,
} from "./pin";
import {
  badgeResult,
  commandResults,
  localResults,
  type Result,
} from "./results";

export const SEARCH_BOX = "search-box";
export const RESULT_LIST = "search-results";
const MOST_PLACES = 8;
const DIRECTORY = "directory";

export class Search {
  open = $state(false);
  text = $state("");
  readonly lookup: Lookup;
  readonly #desk: Desk;
  /** By its id, so that a late answer does not move the highlight to another row. */
  #activeId = $state<string | null>(null);
  #answered = Promise.resolve();

  constructor(desk: Desk) {
    this.#desk = desk;
    this.lookup = new Lookup(desk.hub.finding);
  }

  readonly #wanted = $derived(this.text.trim());

  readonly results: Result[] = $derived.by(() => {
    const text = this.#wanted;
    if (!this.open) return [];
    if (!text) return commandResults(this.#desk, "");
    const badge = badgeIn(text);
    if (badge) return [badgeResult(this.#desk, badge)];
    if (saysNearest(text))
      return [...localResults(this.#desk, text), ...this.#directory()];
    const { places } = this.lookup.answers;
    return [
      ...this.#coordinate(),
      ...localResults(this.#desk, text),
      ...this.#places("Place", places.slice(0, MOST_PLACES)),
      ...this.#online(),
      ...this.#directory(),
    ];
  });

  /** With nothing typed, no row is taken until the arrows choose one. */
  readonly active: Result | undefined = $derived(
    this.results.find(({ id }) => id === this.#activeId) ??
      (this.#wanted ? this.results[0] : undefined),
  );

  begin(): void {
    if (!this.open) void this.lookup.learnSettings();
    this.open = true;
  }

  end(): void {
    this.open = false;
    this.type("");
  }

  type(text: string): void {
    this.text = text;
    this.#activeId = null;
    this.#answered = this.lookup.ask(
      badgeIn(text) ? "" : this.#wanted,
      this.#near,
    );
  }

  step(by: number): void {
    const { results, active } = this;
    const from = active ? results.indexOf(active) : Math.min(0, -by);
    this.#activeId = results.at((from + by) % results.length)?.id ?? null;
  }

  /** A coordinate is pasted and entered faster than the hub can read it, so this may wait. */
  async enter(): Promise<void> {
    const { active } = this;
    const isLastResort = active?.stays || active?.id === DIRECTORY;
    if (!active || (isLastResort && !this.#activeId)) {
      const answered = this.#answered;
      const early = this.lookup.answers.awaited > 0;
      await answered;
      if (answered !== this.#answered || (early && this.active?.stays)) return;
    }
    if (this.active) this.take(this.active);
  }

  take(result: Result): void {
    if (!result.stays) {
      this.end();
      // Before the act: a dialog gives the keyboard back to whatever had it, and Space must talk again.
      document.getElementById(SEARCH_BOX)?.blur();
    }
    void result.act();
  }

  get #near(): Place {
    return wrapped(this.#desk.steering.centre);
  }

  #pin(pin: Pin, bounds: Bounds): void {
    this.#desk.pin = pin;
    this.#desk.steering.show(bounds);
  }

  #coordinate(): Result[] {
    const { location } = this.lookup.answers;
    if (!location) return [];
    const pin = pinOfLocation(this.#wanted, location);
    const bounds = around(location.lat, location.lon, pin.precisionM ?? 0);
    return [
      {
        id: "coordinate",
        kind: "Coordinate",
        icon: Crosshair,
        label: formatCoordinate(location),
        detail: [pin.source, ...pin.notes].join(" · "),
        act: () => this.#pin(pin, bounds),
      },
    ];
  }

  #places(kind: string, places: NamedPlace[], credit?: string): Result[] {
    return places.map((place, index) => ({
      id: `${kind}-${index}`,
      kind,
      icon: MapPin,
      label: place.name,
      detail: kindInWords(place),
      act: () => this.#pin(pinOfPlace(place, credit), surroundingsOf(place)),
    }));
  }

  /** On the user's own act too, as each card that it finds is journalled as read. */
  #directory(): Result[] {
    const text = this.#wanted;
    if (this.lookup.answers.location || !/\p{L}{2}/u.test(text)) return [];
    return [
      {
        id: DIRECTORY,
        kind: "Directory",
        icon: BookUser,
        label: "Search the ID cards",
        act: () =>
          (this.#desk.dialog = { kind: "directory", wish: wishFor(text) }),
      },
    ];
  }

  #online(): Result[] {
    const { online, answers } = this.lookup;
    if (!online?.enabled || answers.location) return [];
    if (answers.addresses)
      return this.#places("Address", answers.addresses, online.attribution);
    return [
      {
        // The first address takes this row's place, and so its highlight.
        id: "Address-0",
        kind: "Online",
        icon: Globe,
        label: "Search addresses online",
        detail: `Sends the text to ${online.server}`,
        stays: true,
        act: () => this.lookup.askOnline(this.#wanted, this.#near),
      },
    ];
  }
}
