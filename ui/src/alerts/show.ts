// Brings a member in distress before the dispatcher: their place, their trail and their card.
import { tick } from "svelte";
import type { Alert } from "../api/generated/api";
import type { Desk } from "../shell/desk.svelte";
import { around } from "../zones/shape";
import { modals } from "./modals.svelte";

export async function show(
  desk: Desk,
  { member, position }: Alert,
): Promise<void> {
  modals.giveWay();
  desk.selection.clear();
  // With a zone open too, the card would cover the middle of a small map.
  desk.zoning.openId = null;
  if (position) {
    desk.steering.show(around(position.lat, position.lon));
    void desk.trails.show(member);
  }
  // The card chooses its corner by where the member is on screen, so the map moves first.
  await tick();
  desk.selection.pick([member]);
}
