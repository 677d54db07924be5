// The markers that the member may see, as a fold of the stream.
import type { Marker, Update } from "../../api/generated/api";
import { byId, merged, type ById } from "../../live/by-id";

export function markersAfter(
  known: ById<Marker>,
  update: Update,
): ById<Marker> {
  if (update.type === "snapshot") return byId(update.markers);
  if (update.type !== "changes") return known;
  return merged(known, update.markers ?? [], update.removed_markers);
}
