// The areas that the hub is downloading, followed until they end.
import type { MapArea, MapDownload } from "../api/generated/api";
import type { MapRoutes } from "./routes";

const POLL_MS = 500;

export class Downloads {
  all = $state.raw<MapDownload[]>([]);
  readonly #routes: MapRoutes;
  readonly #onEnded: () => void;
  #poll: ReturnType<typeof setTimeout> | undefined;

  constructor(routes: MapRoutes, onEnded: () => void) {
    this.#routes = routes;
    this.#onEnded = onEnded;
  }

  get #running(): number {
    return this.all.filter(({ state }) => state === "running").length;
  }

  async begin(map: string, area: MapArea): Promise<void> {
    await this.#routes.download(map, area);
    await this.refresh();
    // A small area may be done before it is first seen running.
    if (this.#running === 0) this.#onEnded();
  }

  /** Cancels it, if it still runs. */
  async dismiss(id: string): Promise<void> {
    await this.#routes.dismissDownload(id).finally(() => this.refresh());
  }

  async refresh(): Promise<void> {
    const before = this.#running;
    this.all = await this.#routes.downloads().catch(() => this.all);
    if (this.#running < before) this.#onEnded();
    clearTimeout(this.#poll);
    if (this.#running > 0)
      this.#poll = setTimeout(() => this.refresh(), POLL_MS);
  }
}
