// What is said of maps: what each is, whom it is owed to, and what is wrong with it.
import type { MapEntry, MapSource } from "../api/generated/api";
import { formatSize } from "../messages/media";

const SOURCES: Record<MapSource, string> = {
  built_in: "built in",
  file: "offline",
  xyz: "online tiles",
  wms: "online WMS",
  remote_archive: "online archive",
};

export function isOnline({ source }: MapEntry): boolean {
  return source !== "built_in" && source !== "file";
}

export function summary(map: MapEntry): string {
  const { source, format, max_zoom, bytes, indexing } = map;
  return [
    SOURCES[source],
    `${format} to zoom ${max_zoom}`,
    source === "file" && bytes !== null && formatSize(bytes),
    indexing && "reading its names",
  ]
    .filter(Boolean)
    .join(" · ");
}

/** A credit that another already holds in full is not repeated. */
export function credits(attributions: string[]): string {
  const distinct = [...new Set(attributions.filter(Boolean))];
  return distinct
    .filter(
      (one) => !distinct.some((other) => other !== one && other.includes(one)),
    )
    .join(" · ");
}

export function troubleOf({ name, trouble }: MapEntry): string | null {
  return trouble && `${name} may be out of date or have gaps: ${trouble}.`;
}

/** What a street map shows when it is kept to this zoom. */
export function detailAt(zoom: number): string {
  if (zoom >= 14) return "every street and building";
  if (zoom >= 12) return "most streets";
  return zoom >= 8 ? "towns and main roads" : "cities and borders";
}
