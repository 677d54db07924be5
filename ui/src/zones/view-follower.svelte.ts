// Keeps the zones that follow this dispatcher's view in step with the map.
import type { ZoneId } from "../api/generated/api";
import type { Hub } from "../api/hub";
import { Problem } from "../api/problem";
import { viewGeometry } from "./reshaping";
import type { Bounds } from "./shape";

export class ViewFollower {
  /** Why the hub does not have the view that is on screen. */
  problem = $state<string | null>(null);
  readonly #hub: Hub;
  #next: { zones: ZoneId[]; view: Bounds } | null = null;
  #sending = false;

  constructor(hub: Hub) {
    this.#hub = hub;
  }

  /** One request at a time, so that an older view can never arrive after a newer one. */
  async follow(zones: ZoneId[], view: Bounds): Promise<void> {
    this.#next = { zones, view };
    if (this.#sending) return;
    this.#sending = true;
    while (this.#next) {
      const { zones, view } = this.#next;
      this.#next = null;
      const geometry = viewGeometry(view);
      const answers = await Promise.allSettled(
        zones.map((zone) => this.#hub.changeZone(zone, { geometry })),
      );
      const failure = answers.find((answer) => answer.status === "rejected");
      this.problem = failure ? Problem.of(failure.reason).message : null;
    }
    this.#sending = false;
  }
}
