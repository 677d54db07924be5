// The effects that put the phone's picture on the map: ground, zones, markers and members.
import { untrack } from "svelte";
import type { Atlas } from "../../map/atlas.svelte";
import { Basemap } from "../../map/basemap";
import { extentOfEverything, extentOfMap } from "../../map/extent";
import { showPlainGround } from "../../map/plain-ground";
import type { Stage } from "../../map/stage";
import type { Steering } from "../../map/steering.svelte";
import type { Unit } from "../../map/units";
import type { Field } from "../field.svelte";

interface Parts {
  field: Field;
  atlas: Atlas;
  steering: Steering;
  units(): Unit[];
}

export function showOnMap(
  stage: Stage,
  { field, atlas, steering, units }: Parts,
): void {
  const { picture, hub } = field;

  $effect(() => {
    if (field.online && picture.settings.map)
      untrack(() => void atlas.refresh());
  });

  // Before the ground is laid, so that no tile of the whole world is asked for.
  const everything = extentOfEverything(picture);
  if (everything) stage.go({ bounds: everything, manner: "show" });
  $effect(() => {
    const { destination } = steering;
    if (destination) untrack(() => stage.go(destination));
  });

  const chosen = $derived(atlas.chosen);
  $effect(() => {
    const info = chosen;
    if (!info) return untrack(() => showPlainGround(stage.map));
    const basemap = untrack(() => {
      if (!everything && !steering.destination)
        steering.visit(extentOfMap(info));
      return new Basemap(stage.map, info, (z, x, y) =>
        hub.tile(info.id, z, x, y),
      );
    });
    void basemap.painted.then(() => (steering.drawn = true));
    $effect(() => {
      if (field.online) basemap.mend();
    });
    return () => basemap.remove();
  });

  $effect(() => {
    stage.zones.show(picture.zones, null, picture.meId, steering.nearLon);
    stage.sprites.setCaptions(stage.zones.captions);
  });

  $effect(() => stage.markers.show(picture.markers));
  $effect(() => stage.sprites.setUnits(units()));
}
