// The dispatcher's work on markers: which is open, and changes to it.
import type {
  Figure,
  Marker,
  MarkerId,
  MarkerTerms,
} from "../api/generated/api";
import type { Hub } from "../api/hub";
import type { Picture } from "../live/picture.svelte";
import type { Toasts } from "../shell/toasts.svelte";

export class Marking {
  openId = $state<MarkerId | null>(null);
  readonly #hub: Hub;
  readonly #picture: Picture;
  readonly #toasts: Toasts;

  constructor(hub: Hub, picture: Picture, toasts: Toasts) {
    this.#hub = hub;
    this.#picture = picture;
    this.#toasts = toasts;
  }

  /** Null too once somebody has removed it. */
  get open(): Marker | null {
    return this.#picture.markers.get(this.openId ?? "") ?? null;
  }

  close(): void {
    this.openId = null;
  }

  /** The hub replaces a marker whole, so the rest is sent as it stands now: it may have moved while a dialog was open. */
  async change(marker: Marker, change: Partial<MarkerTerms>): Promise<void> {
    const { name, note, color, symbol, figure, audience } =
      this.#picture.markers.get(marker.id) ?? marker;
    await this.#hub.replaceMarker(marker.id, {
      name,
      note,
      figure,
      color: color ?? undefined,
      symbol: symbol ?? undefined,
      to: typeof audience === "object" ? audience.members : undefined,
      ...change,
    });
  }

  /** Resolves to whether the hub took it. */
  async redraw(marker: Marker, figure: Figure): Promise<boolean> {
    try {
      await this.change(marker, { figure });
      return true;
    } catch (error) {
      this.#toasts.failed(`${marker.name} was not changed`, error);
      return false;
    }
  }
}
