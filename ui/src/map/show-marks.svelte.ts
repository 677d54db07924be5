// The effects that mark up the map: trails, the pin, a recalled call's place, and the places that the open zone names.
import L from "leaflet";
import { untrack } from "svelte";
import type { Place } from "../api/generated/api";
import { sourceOf } from "../live/calls";
import { formatTimeOfDay } from "../live/time";
import { formatCoordinate } from "../notation/coordinates";
import type { Desk } from "../shell/desk.svelte";
import { token } from "../theme/tokens";
import { turnsTo } from "../zones/shape";
import { markPlace } from "./place-mark";
import type { Stage } from "./stage";
import { drawTrail } from "./trail-line";

export function showMarks({ map }: Stage, desk: Desk): void {
  const { picture, zoning, steering, recall, trails } = desk;
  const mark = ({ lat, lon }: Place, words: string, className: string) =>
    markPlace(
      map,
      { lat, lon: lon + turnsTo(lon, steering.nearLon) },
      words,
      className,
    );

  $effect(() => {
    const call = recall.current;
    if (!call?.place) return;
    const source = untrack(() => sourceOf(call, picture));
    return mark(
      call.place,
      `${source} · ${formatTimeOfDay(call.start)}`,
      "spoken-place",
    );
  });

  $effect(() => {
    const { pin } = desk;
    if (pin)
      return mark(pin.place, pin.name ?? formatCoordinate(pin.place), "pin");
  });

  $effect(() => {
    const crossing = zoning.open?.crosses_at;
    if (crossing) return mark(crossing, "The outline crosses here", "crossing");
  });

  $effect(() => {
    const reporting = zoning.open && zoning.rulesOf(zoning.open).reporting;
    const near = reporting && "near" in reporting && reporting.near;
    if (near && typeof near === "object" && "lat" in near)
      return mark(near, "Reports quicken near here", "key-place");
  });

  // A renderer of their own, so that a growing trail does not repaint every zone.
  const renderer = L.svg();
  const trailed = $derived(Object.keys(trails.shown).join());
  $effect(() => {
    for (const id of trailed.split(",")) {
      const fixes = $derived(trails.shown[id]);
      const discipline = $derived(picture.members.get(id)?.discipline);
      $effect(() => {
        if (fixes && discipline)
          return drawTrail(
            map,
            renderer,
            fixes,
            token(discipline),
            steering.nearLon,
          );
      });
    }
  });
}
