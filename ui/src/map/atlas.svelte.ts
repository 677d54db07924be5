// The maps that the hub has, and which of them is in use.
import type { MapInfo } from "../api/generated/api";
import type { Hub } from "../api/hub";
import type { Picture } from "../live/picture.svelte";
import { extentOfMap } from "./extent";
import type { Steering } from "./steering.svelte";

export class Atlas {
  /** Null until the hub has answered. */
  maps = $state.raw<MapInfo[] | null>(null);
  readonly #hub: Hub;
  readonly #picture: Picture;
  readonly #steering: Steering;

  constructor(hub: Hub, picture: Picture, steering: Steering) {
    this.#hub = hub;
    this.#picture = picture;
    this.#steering = steering;
  }

  get chosen(): MapInfo | null {
    return (
      this.maps?.find(({ id }) => id === this.#picture.settings.map) ?? null
    );
  }

  /** Why the ground is plain, or null if it is not, or if it is too early to tell. */
  get absence(): string | null {
    const wanted = this.#picture.settings.map;
    if (wanted === null) return "No map is chosen.";
    return this.maps && !this.chosen
      ? `The map "${wanted}" is not on this hub.`
      : null;
  }

  async refresh(): Promise<void> {
    // The next snapshot asks again; until then the console goes on with what it has.
    const maps = await this.#hub.maps().catch(() => this.maps ?? []);
    if (JSON.stringify(maps) !== JSON.stringify(this.maps)) this.maps = maps;
  }

  async choose(map: MapInfo | null): Promise<void> {
    await this.#hub.changeSettings({ map: map?.id ?? null });
    if (map) this.#steering.visit(extentOfMap(map));
  }

  async add(filename: string, file: Blob): Promise<MapInfo> {
    const map = await this.#hub.addMap(filename, file);
    await this.adopt(map);
    return map;
  }

  /** Shows a map that the hub has just taken in. */
  async adopt(map: MapInfo): Promise<void> {
    await this.refresh();
    await this.choose(map);
  }
}
