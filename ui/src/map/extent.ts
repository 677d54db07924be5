// The extents that the map can frame.
import type { MapInfo } from "../api/generated/api";
import type { Picture } from "../live/picture.svelte";
import { around, boundsOfZones, union, type Bounds } from "../zones/shape";

export function extentOfMap({
  bounds: [west, south, east, north],
}: MapInfo): Bounds {
  return { west, south, east, north };
}

export function covers(
  map: MapInfo,
  { lat, lon }: { lat: number; lon: number },
): boolean {
  const { west, south, east, north } = extentOfMap(map);
  return south <= lat && lat <= north && west <= lon && lon <= east;
}

export function extentOfEverything(picture: Picture): Bounds | null {
  const fixes = [...picture.members.values()].map((member) =>
    picture.fixOf(member),
  );
  const all = [
    boundsOfZones(picture.zones.values()),
    ...fixes.map((fix) => fix && around(fix.lat, fix.lon)),
  ];
  return union(all.filter((bounds) => bounds !== null));
}
