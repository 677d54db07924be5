// The effects that lay the ground, for console and phone alike: the world, the chosen map, and those that lie over it.
import type L from "leaflet";
import { untrack } from "svelte";
import type { MapEntry } from "../api/generated/api";
import { mapStyle, paletteOf, type Style } from "../maps/look.svelte";
import { isOnline } from "../maps/wording";
import type { Atlas } from "./atlas.svelte";
import { Basemap, MAX_ZOOM } from "./basemap";
import { CasedCanvas } from "./cased-canvas";
import { WorldLayer } from "./world-layer";

/** Maps are not on the stream, so what another console has changed is found out by asking. */
const ROUND_MS = 15_000;
/** An online overlay may be a fire's perimeter. The hub asks its server only if the cache headers allow. */
const RENEW_MS = 120_000;

interface Ground {
  atlas: Atlas;
  isLinked(): boolean;
  /** Told when there is as much ground as is worth waiting for. */
  onLaid(): void;
}

function every(ms: number, act: () => void): () => void {
  const timer = setInterval(act, ms);
  return () => clearInterval(timer);
}

export function showGround(
  map: L.Map,
  { atlas, isLinked, onLaid }: Ground,
): void {
  const linked = $derived(isLinked());
  $effect(() => {
    if (linked) return every(ROUND_MS, () => void atlas.refresh());
  });

  /** For as long as the effect that calls it. */
  function keepMended(layer: { mend(): void }): void {
    $effect(() => {
      if (!linked) return;
      layer.mend();
      return every(ROUND_MS, () => layer.mend());
    });
  }

  function lay(entry: MapEntry, style: Style | null): Basemap {
    const read = atlas.reader(entry);
    const onGap = () => void atlas.refresh();
    const basemap = untrack(
      () => new Basemap(map, entry, { read, style, onGap }),
    );
    keepMended(basemap);
    $effect(() => () => basemap.remove());
    return basemap;
  }

  $effect(() => {
    const world = new WorldLayer(paletteOf(mapStyle.value), MAX_ZOOM);
    untrack(() => world.addTo(map));
    keepMended(world);
    return () => world.remove();
  });

  $effect(() => {
    const { renderer } = map.options;
    const mayBeBright =
      mapStyle.value === "day" ||
      atlas.shown.some(({ format }) => format === "raster");
    if (renderer instanceof CasedCanvas) renderer.setCased(mayBeBright);
  });

  $effect(() => {
    if (atlas.absence) untrack(onLaid);
  });

  // By ids, since an entry also changes with its server's health.
  const chosenId = $derived(atlas.chosen?.id);
  $effect(() => {
    const entry = chosenId && untrack(() => atlas.chosen);
    if (!entry) return;
    const { painted } = lay(entry, mapStyle.value);
    void (isOnline(entry) ? Promise.resolve() : painted).then(onLaid);
  });

  const overlayIds = $derived(atlas.overlays.map(({ id }) => id).join());
  $effect(() => {
    for (const entry of overlayIds ? untrack(() => atlas.overlays) : []) {
      const { layer } = lay(entry, null);
      $effect(() => {
        const now = atlas.overlays.find(({ id }) => id === entry.id);
        layer.setOpacity((now?.overlay_percent ?? 0) / 100);
      });
      if (isOnline(entry))
        $effect(() => every(RENEW_MS, () => layer.rerenderTiles()));
    }
  });
}
