// The marker whose card is open.
import type { Marker, MarkerId } from "../api/generated/api";
import type { Picture } from "../live/picture.svelte";

export class Marking {
  openId = $state<MarkerId | null>(null);
  readonly #picture: Picture;

  constructor(picture: Picture) {
    this.#picture = picture;
  }

  /** Null too once somebody has removed it. */
  get open(): Marker | null {
    return this.#picture.markers.get(this.openId ?? "") ?? null;
  }

  close(): void {
    this.openId = null;
  }
}
