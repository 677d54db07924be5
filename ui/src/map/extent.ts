// The extents that the map can frame.
import type { MapInfo } from "../api/generated/api";
import type { Picture } from "../live/picture.svelte";
import { placesOf } from "../markers/figure";
import { around, boundsOfZones, union, type Bounds } from "../zones/shape";

export function extentOfMap({
  bounds: [west, south, east, north],
}: MapInfo): Bounds {
  return { west, south, east, north };
}

/** A picture that is enlarged any further is one smear. */
export function closestZoomOf({ format, max_zoom }: MapInfo): number {
  return format === "raster" ? max_zoom + 6 : Infinity;
}

export function covers(
  map: MapInfo,
  { lat, lon }: { lat: number; lon: number },
): boolean {
  const { west, south, east, north } = extentOfMap(map);
  return south <= lat && lat <= north && west <= lon && lon <= east;
}

function extentOfMarkers({ markers }: Picture): Bounds | null {
  const places = [...markers.values()].flatMap(({ figure }) =>
    placesOf(figure),
  );
  return union(places.map(({ lat, lon }) => around(lat, lon)));
}

export function extentOfEverything(picture: Picture): Bounds | null {
  const fixes = [...picture.members.values()].map((member) =>
    picture.fixOf(member),
  );
  const all = [
    boundsOfZones(picture.zones.values()),
    ...fixes.map((fix) => fix && around(fix.lat, fix.lon)),
  ];
  // A stray marker on another continent must not shrink the incident to a speck.
  return (
    union(all.filter((bounds) => bounds !== null)) ?? extentOfMarkers(picture)
  );
}
