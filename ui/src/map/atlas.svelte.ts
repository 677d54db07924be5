// The maps that the hub has, and which of them are in use.
import type { MapChange, MapEntry, MapInfo } from "../api/generated/api";
import type { Hub } from "../api/hub";
import type { Picture } from "../live/picture.svelte";
import { Downloads } from "../maps/downloads.svelte";
import { Turnstile } from "../maps/turnstile";
import { credits, isOnline } from "../maps/wording";
import type { TileReader } from "./basemap";
import { extentOfMap } from "./extent";
import type { Steering } from "./steering.svelte";
import { OUTLINES_CREDIT, showsOutlines } from "./world-outlines";

const ONLINE_TILES_AT_ONCE = 3;

export class Atlas {
  /** Null until the hub has answered. */
  maps = $state.raw<MapEntry[] | null>(null);
  readonly downloads: Downloads;
  readonly #hub: Hub;
  readonly #picture: Picture;
  readonly #steering: Steering;
  readonly #turnstile = new Turnstile(ONLINE_TILES_AT_ONCE);
  #asked = 0;
  #answered = 0;

  constructor(hub: Hub, picture: Picture, steering: Steering) {
    this.#hub = hub;
    this.#picture = picture;
    this.#steering = steering;
    this.downloads = new Downloads(hub.maps, () => void this.refresh());
  }

  get chosen(): MapEntry | null {
    return (
      this.maps?.find(({ id }) => id === this.#picture.settings.map) ?? null
    );
  }

  /** Those that lie over the chosen one. */
  get overlays(): MapEntry[] {
    const { maps, chosen } = this;
    return (
      maps?.filter((map) => map.overlay_percent > 0 && map !== chosen) ?? []
    );
  }

  get shown(): MapEntry[] {
    return this.chosen ? [this.chosen, ...this.overlays] : this.overlays;
  }

  /** For all that is shown. */
  get credit(): string {
    const zoom = this.#steering.view?.zoom ?? 0;
    return credits([
      ...this.shown.map(({ attribution }) => attribution),
      showsOutlines(zoom) ? OUTLINES_CREDIT : "",
    ]);
  }

  /** Why there are only the world's outlines, or null if there is more, or if it is too early to tell. */
  get absence(): string | null {
    const wanted = this.#picture.settings.map;
    if (wanted === null) return "No map is chosen.";
    return this.maps && !this.chosen
      ? `The map "${wanted}" is not on this hub.`
      : null;
  }

  async refresh(): Promise<void> {
    const turn = ++this.#asked;
    // It is asked again soon; until then the console goes on with what it has.
    const maps = await this.#hub.maps.all().catch(() => this.maps ?? []);
    if (turn < this.#answered) return;
    this.#answered = turn;
    if (JSON.stringify(maps) !== JSON.stringify(this.maps)) this.maps = maps;
  }

  reader(map: MapEntry): TileReader {
    return ({ z, x, y }, signal) => {
      const read = () => this.#hub.maps.tile(map.id, z, x, y);
      return isOnline(map) ? this.#turnstile.pass(read, signal) : read();
    };
  }

  async choose(map: MapInfo | null): Promise<void> {
    await this.#hub.changeSettings({ map: map?.id ?? null });
    if (map) this.#steering.visit(extentOfMap(map));
  }

  /** Shows a map that the hub has just taken in. */
  async adopt(map: MapInfo): Promise<void> {
    await this.refresh();
    await this.choose(map);
  }

  async change({ id }: MapInfo, change: MapChange): Promise<void> {
    await this.#hub.maps.change(id, change);
    await this.refresh();
  }

  async remove({ id }: MapInfo): Promise<void> {
    await this.#hub.maps.remove(id);
    await this.refresh();
  }
}
