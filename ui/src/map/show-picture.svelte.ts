// The effects that put the picture on the map: ground, zones, markers and members.
import { untrack } from "svelte";
import type { Desk } from "../shell/desk.svelte";
import { Basemap } from "./basemap";
import { showPlainGround } from "./plain-ground";
import type { Stage } from "./stage";
import { unitsOf } from "./units";

export function showPicture(stage: Stage, desk: Desk): void {
  const { picture, selection, zoning, atlas, hub, steering } = desk;
  const { sprites, zones } = stage;

  async function markDrawn(ground?: Promise<void>) {
    await Promise.all([ground, sprites.painted]);
    await new Promise(requestAnimationFrame);
    if (steering.drawn) return;
    steering.drawn = true;
    performance.mark("map-drawn");
  }

  const chosen = $derived(atlas.chosen);
  $effect(() => {
    const info = chosen;
    if (!info) {
      if (!atlas.absence) return;
      void markDrawn();
      return untrack(() => showPlainGround(stage.map));
    }
    const basemap = untrack(
      () =>
        new Basemap(stage.map, info, (z, x, y) => hub.tile(info.id, z, x, y)),
    );
    void markDrawn(basemap.painted);
    $effect(() => {
      if (desk.link.state === "online") basemap.mend();
    });
    return () => basemap.remove();
  });

  $effect(() => {
    zones.show(picture.zones, zoning.openId, picture.meId, steering.nearLon);
    sprites.setCaptions(zones.captions);
  });

  $effect(() => stage.markers.show(picture.markers, desk.marking.openId));

  $effect(() =>
    sprites.setUnits(unitsOf(picture, selection.ids, steering.highlighted)),
  );
  $effect(() =>
    picture.positions.watch((id, { lat, lon }) => sprites.move(id, lat, lon)),
  );
}
