// The effects that put the picture on the map: ground, zones, markers and members.
import type { Desk } from "../shell/desk.svelte";
import { showGround } from "./show-ground.svelte";
import type { Stage } from "./stage";
import { unitsOf } from "./units";

export function showPicture(stage: Stage, desk: Desk): void {
  const { picture, selection, zoning, atlas, steering } = desk;
  const { sprites, zones } = stage;

  async function markDrawn() {
    await sprites.painted;
    await new Promise(requestAnimationFrame);
    if (steering.drawn) return;
    steering.drawn = true;
    performance.mark("map-drawn");
  }

  showGround(stage.map, {
    atlas,
    isLinked: () => desk.link.state === "online",
    onLaid: () => void markDrawn(),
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
