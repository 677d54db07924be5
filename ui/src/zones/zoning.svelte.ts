// The dispatcher's work on zones: which is open, rules not yet pushed, and a shape that the hub has not taken.
import type { ZoneId, Zone } from "../api/generated/api";
import type { Hub } from "../api/hub";
import { Problem } from "../api/problem";
import type { Picture } from "../live/picture.svelte";
import type { Preferences } from "../shell/preferences.svelte";
import { leastUsedColor, nextName } from "./appearance";
import { draftOf, withDraft, type Draft, type Rules } from "./draft";
import type { Shape } from "./shape";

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
  #settled: Picture["zones"] | null = null;

  constructor(hub: Hub, picture: Picture, preferences: Preferences) {
    this.#hub = hub;
    this.#picture = picture;
    this.#preferences = preferences;
  }

  get open(): Zone | null {
    return this.#picture.zones.get(this.openId ?? "") ?? null;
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
  push(zone: Zone): Promise<unknown> {
    return this.#hub.changeZone(zone.id, this.rulesOf(zone));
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
      else this.openId = (await this.#create(shape)).id;
      this.unsaved = null;
    } catch (error) {
      this.unsaved = { zone, shape, detail: Problem.of(error).message };
    }
  }

  async #create(shape: Shape): Promise<Zone> {
    const zones = [...this.#picture.zones.values()];
    const zone = await this.#hub.addZone({
      name: nextName(zones),
      color: leastUsedColor(zones),
      ...shape,
    });
    await this.#picture.arrival(zone.id);
    return zone;
  }
}
