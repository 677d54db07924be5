// The dispatcher's work on zones: which is open, rules not yet pushed, and a shape that the hub has not taken.
import type {
  MemberView,
  NewZone,
  Place,
  Zone,
  ZoneChange,
  ZoneId,
} from "../api/generated/api";
import type { Hub } from "../api/hub";
import { Problem } from "../api/problem";
import type { Picture } from "../live/picture.svelte";
import { same } from "../live/same";
import { IN_THE_FIELD } from "../selectors/conditions";
import type { Preferences } from "../shell/preferences.svelte";
import type { Toasts } from "../shell/toasts.svelte";
import { leastUsedColor, nextName } from "./appearance";
import { changeOf, draftOf, withDraft, type Draft, type Rules } from "./draft";
import { viewGeometry, withHole, withPart } from "./reshaping";
import { shapeOf, viewerOf, type Bounds, type Shape } from "./shape";

const FIRST_RADIUS_M = 100;
const LONGEST_NAME = 120;

const fitted = (name: string) => [...name].slice(0, LONGEST_NAME).join("");

export interface UnsavedShape {
  /** Null for a new zone. */
  zone: ZoneId | null;
  shape: Shape;
  detail: string;
}

export class Zoning {
  openId = $state<ZoneId | null>(null);
  unsaved = $state.raw<UnsavedShape | null>(null);
  readonly #hub: Hub;
  readonly #picture: Picture;
  readonly #preferences: Preferences;
  readonly #toasts: Toasts;
  #deletionToast = 0;
  #settled: Picture["zones"] | null = null;

  constructor(
    hub: Hub,
    picture: Picture,
    preferences: Preferences,
    toasts: Toasts,
  ) {
    this.#toasts = toasts;
    this.#hub = hub;
    this.#picture = picture;
    this.#preferences = preferences;
  }

  get open(): Zone | null {
    return this.#picture.zones.get(this.openId ?? "") ?? null;
  }

  /** The zones that this console must redraw as it pans. */
  get following(): Zone[] {
    const { zones, meId } = this.#picture;
    return [...zones.values()].filter(
      (zone) => meId && viewerOf(zone) === meId,
    );
  }

  get drafts(): Record<ZoneId, Draft> {
    return this.#preferences.kept.drafts;
  }

  /** The zone's rules as the panel shows them, pushed or not. */
  rulesOf(zone: Zone): Rules {
    return withDraft(zone, this.drafts[zone.id]);
  }

  want(zone: Zone, change: Partial<Rules>): void {
    const draft = draftOf(zone, { ...this.rulesOf(zone), ...change });
    const others = Object.entries(this.drafts).filter(([id]) => id !== zone.id);
    this.#preferences.kept.drafts = Object.fromEntries(
      draft ? [...others, [zone.id, draft]] : others,
    );
  }

  discardDraft(zone: Zone): void {
    this.want(zone, withDraft(zone));
  }

  /** The draft stays until the stream shows it to be true, so the panel never flickers back. */
  async push(zone: Zone): Promise<void> {
    const draft = this.drafts[zone.id];
    if (!draft) return;
    const stored = await this.#hub.changeZone(zone.id, changeOf(zone, draft));
    // The hub sorts lists and tidies text, so the draft as it was typed might never come true.
    const present = this.#picture.zones.get(zone.id);
    const left = this.drafts[zone.id];
    if (!present || !left) return;
    const tidied = Object.entries(left)
      .filter(
        ([rule, value]) =>
          rule !== "capabilities" && same(value, draft[rule as keyof Draft]),
      )
      .map(([rule]) => [rule, stored[rule as keyof Draft]]);
    this.want(present, Object.fromEntries(tidied));
  }

  /** Drops from the drafts whatever has come true, or has lost its zone. */
  settleDrafts(): void {
    const { zones } = this.#picture;
    if (zones === this.#settled) return;
    this.#settled = zones;
    const remaining = Object.keys(this.drafts).flatMap((id) => {
      const zone = zones.get(id);
      const draft = zone && draftOf(zone, this.rulesOf(zone));
      return draft ? [[id, draft] as const] : [];
    });
    this.#preferences.kept.drafts = Object.fromEntries(remaining);
  }

  /** Reshapes a zone, or with null makes a new one. A shape that is refused stays on the map to be mended. */
  async saveShape(zone: ZoneId | null, shape: Shape): Promise<void> {
    try {
      if (zone) await this.#hub.changeZone(zone, shape);
      else await this.create(shape);
      this.unsaved = null;
    } catch (error) {
      this.unsaved = { zone, shape, detail: Problem.of(error).message };
    }
  }

  async amend(zone: Zone, how: "hole" | "part", drawn: Shape): Promise<void> {
    const shape = (how === "hole" ? withHole : withPart)(shapeOf(zone), drawn);
    if (shape) return this.saveShape(zone.id, shape);
    this.#toasts.say("warn", "No hole was cut", [
      `Every corner of a hole must be inside ${zone.name}.`,
    ]);
  }

  /** For a change of shape that is made with one click, and not drawn. */
  async alter(zone: Zone, change: ZoneChange): Promise<void> {
    await this.#hub
      .changeZone(zone.id, change)
      .catch((error) =>
        this.#toasts.failed(`${zone.name} was not changed`, error),
      );
  }

  /** Opens the new zone's panel. */
  async create(content: NewZone): Promise<void> {
    const zones = [...this.#picture.zones.values()];
    const { id } = await this.#hub.addZone({
      name: nextName(zones),
      color: leastUsedColor(zones),
      ...content,
    });
    await this.#picture.arrival(id);
    this.openId = id;
  }

  createAt(place: Place, name?: string): Promise<void> {
    const circle = { ...place, radius_m: FIRST_RADIUS_M };
    return this.create(name ? { name: fitted(name), circle } : { circle });
  }

  createAround({ id, callsign }: MemberView): Promise<void> {
    return this.#createOrSay({
      name: fitted(`Around ${callsign}`),
      around: { member: id, radius_m: FIRST_RADIUS_M },
    });
  }

  /** A placed console is usually inside its own view, so only the field is bound. */
  createFromView(view: Bounds, follow_view: boolean): Promise<void> {
    return this.#createOrSay({
      name: nextName([...this.#picture.zones.values()], "View"),
      geometry: viewGeometry(view),
      follow_view,
      who: IN_THE_FIELD,
    });
  }

  async remove({ id, name }: Zone): Promise<void> {
    await this.#hub.removeZone(id);
    // The hub can bring back only the last one.
    this.#toasts.dismiss(this.#deletionToast);
    this.#deletionToast = this.#toasts.say("good", `Deleted ${name}`, [], {
      label: "Undo",
      act: () => this.#restore(id, name),
    });
  }

  async #restore(id: ZoneId, name: string): Promise<void> {
    try {
      await this.#hub.undoZone(id);
      await this.#picture.arrival(id);
      this.openId = id;
    } catch (error) {
      this.#toasts.failed(`${name} was not brought back`, error);
    }
  }

  #createOrSay(content: NewZone): Promise<void> {
    return this.create(content).catch((error) =>
      this.#toasts.failed("The zone was not made", error),
    );
  }
}
