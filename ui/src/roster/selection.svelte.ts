// The members that the dispatcher has picked, on the map or in the roster.
import type { MemberId, MemberView } from "../api/generated/api";
import { idSet, lookUp } from "../live/by-id";
import type { Picture } from "../live/picture.svelte";

export class Selection {
  ids = $state.raw(idSet());
  /** In the order picked, without any who have since been removed. */
  readonly members: MemberView[];

  constructor(picture: Picture) {
    this.members = $derived(lookUp(picture.members, this.ids));
  }

  /** A plain click picks one alone; with `adding`, it picks or drops one and keeps the rest. */
  click(id: MemberId, adding: boolean): void {
    if (adding && this.ids.has(id))
      this.ids = idSet([...this.ids].filter((other) => other !== id));
    else this.pick([id], adding);
  }

  pick(ids: MemberId[], adding = false): void {
    this.ids = idSet(adding ? [...this.ids, ...ids] : ids);
  }

  clear(): void {
    this.pick([]);
  }
}
