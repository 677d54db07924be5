// The stream names only mates and dispatchers. Anybody else who calls or writes is looked up.
import type { MemberId, Update } from "../../api/generated/api";
import { merged } from "../../live/by-id";
import type { Picture } from "../../live/picture.svelte";
import type { FieldHub } from "./routes";

export class Strangers {
  readonly #hub: FieldHub;
  readonly #picture: Picture;
  readonly #asked = new Set<MemberId>();

  constructor(hub: FieldHub, picture: Picture) {
    this.#hub = hub;
    this.#picture = picture;
  }

  follow(update: Update): void {
    if (update.type === "snapshot") this.#asked.clear();
    if (update.type === "transmission") void this.meet(update.member);
  }

  async meet(id: MemberId): Promise<void> {
    const picture = this.#picture;
    if (picture.members.has(id) || this.#asked.has(id)) return;
    this.#asked.add(id);
    // A guest may not look others up, and a member may have been removed.
    const member = await this.#hub.member(id).catch(() => null);
    if (member && !picture.members.has(id))
      picture.members = merged(picture.members, [member]);
  }
}
