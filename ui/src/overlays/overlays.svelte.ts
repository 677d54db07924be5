// The overlays on this console: which are hidden, the features of the rest, and the one whose card is open.
import { untrack } from "svelte";
import { SvelteMap } from "svelte/reactivity";
import type { Overlay, OverlayId } from "../api/generated/api";
import type { Hub } from "../api/hub";
import { Problem } from "../api/problem";
import type { Picture } from "../live/picture.svelte";
import type { Sheet } from "../map/detail/feature-scene";
import type { Preferences } from "../shell/preferences.svelte";
import { colorOf, featuresOf, type OverlayFeature } from "./features";

type Loading = "loading" | Problem | OverlayFeature[];

/** With the time, for a hub that has started afresh gives out the same ids again. */
const keyOf = ({ id, added }: Overlay) => `${id} ${added}`;

export class Overlays {
  openId = $state<OverlayId | null>(null);
  /** The feature that was clicked, of the open overlay. */
  picked = $state.raw<OverlayFeature | null>(null);
  readonly #loaded = new SvelteMap<string, Loading>();
  readonly #hub: Hub;
  readonly #picture: Picture;
  readonly #preferences: Preferences;

  constructor(hub: Hub, picture: Picture, preferences: Preferences) {
    this.#hub = hub;
    this.#picture = picture;
    this.#preferences = preferences;
  }

  /** Null too once somebody has removed it. */
  get open(): Overlay | null {
    return this.#picture.overlays.get(this.openId ?? "") ?? null;
  }

  /** Top to bottom: the picked feature, and then the newest overlay. */
  get sheets(): Sheet<OverlayFeature>[] {
    const { open, picked } = this;
    const sheets = this.#shown
      .reverse()
      .map((overlay): Sheet<OverlayFeature> => {
        const features = this.#loaded.get(keyOf(overlay));
        return {
          features: Array.isArray(features) ? features : [],
          lookOf: (feature) => ({
            color: colorOf(overlay, feature),
            manner: "plain",
          }),
        };
      });
    if (!open || !picked) return sheets;
    const look = { color: colorOf(open, picked), manner: "picked" } as const;
    return [{ features: [picked], lookOf: () => look }, ...sheets];
  }

  close(): void {
    this.openId = this.picked = null;
  }

  isHidden(overlay: Overlay): boolean {
    return this.#preferences.kept.hiddenOverlays.includes(keyOf(overlay));
  }

  setHidden(overlay: Overlay, hidden: boolean): void {
    this.#preferences.kept.hiddenOverlays = [...this.#picture.overlays.values()]
      .filter((other) =>
        other.id === overlay.id ? hidden : this.isHidden(other),
      )
      .map(keyOf);
    if (hidden && this.picked?.overlay === overlay.id) this.picked = null;
  }

  isLoading(overlay: Overlay): boolean {
    return this.#loaded.get(keyOf(overlay)) === "loading";
  }

  problemOf(overlay: Overlay): Problem | null {
    const state = this.#loaded.get(keyOf(overlay));
    return state instanceof Problem ? state : null;
  }

  /** Call inside an effect. Fetches what is shown and missing, and forgets what has been removed. */
  keepLoaded(): void {
    const known = [...this.#picture.overlays.values()].map(keyOf);
    const shown = this.#shown;
    untrack(() => {
      for (const key of this.#loaded.keys())
        if (!known.includes(key)) this.#loaded.delete(key);
      for (const overlay of shown)
        if (!this.#loaded.has(keyOf(overlay)) || this.problemOf(overlay))
          void this.load(overlay);
    });
  }

  async load(overlay: Overlay): Promise<void> {
    const key = keyOf(overlay);
    this.#loaded.set(key, "loading");
    const result = await this.#hub.files
      .overlayFeatures(overlay.id)
      .then((collection) => featuresOf(overlay.id, collection))
      .catch(Problem.of);
    if (this.#loaded.has(key)) this.#loaded.set(key, result);
  }

  get #shown(): Overlay[] {
    return [...this.#picture.overlays.values()].filter(
      (overlay) => !this.isHidden(overlay),
    );
  }
}
