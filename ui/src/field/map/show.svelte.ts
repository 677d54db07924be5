// The effects that put the phone's picture on the map: ground, zones, markers and members.
import { untrack } from "svelte";
import type { Atlas } from "../../map/atlas.svelte";
import { extentOfEverything, extentOfMap } from "../../map/extent";
import { showGround } from "../../map/show-ground.svelte";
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
  const { picture } = field;

  // Each choice of map asks again, for it may be one that has just been added.
  const wanted = $derived(field.online && picture.settings.map);
  $effect(() => {
    if (wanted !== false) untrack(() => void atlas.refresh());
  });

  // Before the ground is laid, so that no tile of the whole world is asked for.
  const everything = extentOfEverything(picture);
  if (everything) stage.go({ bounds: everything, manner: "show" });
  $effect(() => {
    const { destination } = steering;
    if (destination) untrack(() => stage.go(destination));
  });

  $effect(() => {
    const { chosen } = atlas;
    if (chosen && !everything && !untrack(() => steering.destination))
      steering.visit(extentOfMap(chosen));
  });
  showGround(stage.map, {
    atlas,
    isLinked: () => field.online,
    onLaid: () => (steering.drawn = true),
  });

  $effect(() => {
    stage.zones.show(picture.zones, null, picture.meId, steering.nearLon);
    stage.sprites.setCaptions(stage.zones.captions);
  });

  $effect(() => stage.markers.show(picture.markers));
  $effect(() => stage.sprites.setUnits(units()));
}
