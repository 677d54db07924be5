// Brings a member in distress before the dispatcher: their place, their trail and their card.
import type { Alert } from "../api/generated/api";
import type { Desk } from "../shell/desk.svelte";
import { around } from "../zones/shape";
import { modals } from "./modals.svelte";

export function show(desk: Desk, { member, position }: Alert): void {
  modals.giveWay();
  desk.selection.pick([member]);
  if (!position) return;
  desk.steering.show(around(position.lat, position.lon));
  void desk.trails.show(member);
}
