// What a click on the map means, where several things may lie under it.
import type { Desk } from "../shell/desk.svelte";
import { featureAround, featureAt } from "./detail/features";
import type { Click } from "./stage";

/** Returns whether the click was on something that is about to be imported. */
function pickInPreview({ intake: { job } }: Desk, { place, zoom }: Click) {
  if (job?.phase !== "ready") return false;
  const { all } = job.choice;
  const candidate = featureAt(all, place, zoom) ?? featureAround(all, place);
  if (candidate) job.choice.clicked(candidate);
  return candidate !== null;
}

export function pick(desk: Desk, click: Click): void {
  const { selection, marking, overlays, zoning } = desk;
  const { member, marker, zone, place, zoom, adding } = click;
  if (member) return selection.click(member, adding);
  if (pickInPreview(desk, click) || adding) return;
  if (marker) return desk.showMarker(marker);

  const features = overlays.sheets.flatMap((sheet) => sheet.features);
  // An overlay may cover the whole county, so its inside gives way to everything else.
  const busy = zone || zoning.open || marking.open || selection.ids.size > 0;
  const feature =
    featureAt(features, place, zoom) ??
    (busy ? null : featureAround(features, place));
  if (feature && feature !== overlays.picked)
    return desk.showOverlay(feature.overlay, feature);

  // A click beside what is picked first lets go of it; only the next one is about zones.
  if (selection.ids.size > 0) selection.clear();
  else if (marking.open) marking.close();
  else if (overlays.open) overlays.close();
  else zoning.openId = zone;
}
