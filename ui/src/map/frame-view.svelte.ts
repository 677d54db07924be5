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
  const firstZoom = steering.view?.zoom;
  let framed = $state(preferences.kept.view !== null);

  $effect(() => {
    // A panel that opens moves the centre too, but only a choice of place changes the zoom.
    if (steering.view?.zoom !== firstZoom) framed = true;
    if (framed) preferences.kept.view = steering.view;
  });

  $effect(() => {
    if (framed) return;
    // Zones mark the incident; one unit far away must not shrink it to a dot.
    const incident = boundsOfZones(picture.zones.values());
    const everyone = extentOfEverything(picture);
    const map = atlas.chosen;
    untrack(() => {
      framed = Boolean(everyone ?? map);
      if (incident) stage.closeIn(incident);
      else if (everyone) stage.go({ bounds: everyone, manner: "show" });
      else if (map) stage.go({ bounds: extentOfMap(map), manner: "visit" });
    });
  });

  $effect(() => {
    const { destination } = steering;
    if (destination) untrack(() => stage.go(destination));
  });
}

/** Redraws the zones that follow this console's view after each pan, and when the link returns. */
export function followView(desk: Desk): void {
  const { zoning, steering, follower } = desk;
  // As text, for the hub's echo of each pan must not set off another.
  const following = $derived(zoning.following.map(({ id }) => id).join());
  const online = $derived(desk.link.state === "online");
  $effect(() => {
    const { bounds } = steering;
    if (following && bounds && online)
      void follower.follow(following.split(","), bounds);
  });
}
