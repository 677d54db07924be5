// What an import will bring, and what it brought, in words.
import type { ImportOutcome } from "../api/generated/api";
import { count, listed } from "../shell/wording";
import type { ImportJob } from "./job.svelte";

function tally(zones: number, markers: number, overlay: string | null): string {
  const parts = [
    zones > 0 && count(zones, "zone"),
    markers > 0 && count(markers, "marker"),
    overlay,
  ];
  return listed(parts.filter((part) => typeof part === "string")) || "nothing";
}

export function planInWords({ choice, areas, points }: ImportJob): string {
  const zones = areas === "zones" ? choice.counts.area : 0;
  const markers = points === "markers" ? choice.counts.point : 0;
  const rest = choice.chosen.length - zones - markers;
  return tally(
    zones,
    markers,
    rest > 0 ? `an overlay of ${count(rest, "feature")}` : null,
  );
}

export function outcomeInWords({
  zones,
  markers,
  overlay,
}: ImportOutcome): string {
  return tally(zones.length, markers.length, overlay && "an overlay");
}
