// The effects that put files on the map: the overlays under the zones, and an import's preview over them.
import type L from "leaflet";
import type { Desk } from "../shell/desk.svelte";
import { paintFeatures } from "./detail/feature-drawing";
import { arrange, type Sheet } from "./detail/feature-scene";
import { StillCanvas } from "./still-canvas";

const UNDER_ZONES = 350;
const OVER_ZONES = 450;

function showSheets(
  map: L.Map,
  name: string,
  level: number,
  wanted: () => Sheet[],
) {
  let sheets: Sheet[] = [];
  const canvas = new StillCanvas(map, name, level, (view) => {
    if (sheets.length === 0) return null;
    const scene = arrange(sheets, view);
    if (scene.dots.length + scene.traces.length === 0) return null;
    return (pen, stamp) => paintFeatures(pen, stamp, scene);
  });
  $effect(() => {
    sheets = wanted();
    canvas.wake();
  });
}

export function showFeatures(map: L.Map, { overlays, intake }: Desk): void {
  $effect(() => overlays.keepLoaded());
  showSheets(map, "files", UNDER_ZONES, () => overlays.sheets);
  showSheets(map, "preview", OVER_ZONES, () => intake.job?.choice.sheets ?? []);
}
