// The effects that decide where the map looks: where it was left, where it is sent, or at the first thing there is to see.
import { untrack } from "svelte";
import type { Desk } from "../shell/desk.svelte";
import { boundsOfZones } from "../zones/shape";
import { extentOfEverything, extentOfMap } from "./extent";
import type { Stage } from "./stage";

export function frameView(
  stage: Stage,
  { picture, steering, preferences, atlas }: Desk,
): void {
  const unframed = preferences.kept.view ? null : steering.view;
  // A panel that opens moves the centre too, but only a choice of place changes the zoom.
  const framed = $derived(steering.view?.zoom !== unframed?.zoom);

  $effect(() => {
    if (framed) preferences.kept.view = steering.view;
  });

  $effect(() => {
    if (framed) return;
    // Zones mark the incident; one unit far away must not shrink it to a dot.
    const incident =
      boundsOfZones(picture.zones.values()) ?? extentOfEverything(picture);
    const map = atlas.chosen;
    untrack(() => {
      if (incident) stage.go({ bounds: incident, manner: "show" });
      else if (map) stage.go({ bounds: extentOfMap(map), manner: "visit" });
    });
  });

  $effect(() => {
    const { destination } = steering;
    if (destination) untrack(() => stage.go(destination));
  });
}
