// A place that has been found and is shown on the map, before anything is done with it.
import type { Location, NamedPlace, Place } from "../api/generated/api";
import { wrapped } from "../notation/degrees";
import { roundedPlace } from "../selectors/conditions";
import { capitalised } from "../shell/wording";
import { around, type Bounds } from "../zones/shape";

export interface Pin {
  place: Place;
  title: string;
  /** How it was found. */
  source: string;
  /** What a marker or a zone made from it is called. */
  name?: string;
  notes: string[];
  precisionM: number | null;
}

/** How much ground to show round a name, by its kind. */
const REACH_M = new Map([
  ["country", 400_000],
  ["state", 150_000],
  ["region", 150_000],
  ["city", 4000],
  ["town", 1500],
  ["village", 600],
  ["suburb", 600],
]);

export function pinOfLocation(
  text: string,
  { lat, lon, notation, notes, precision_m }: Location,
): Pin {
  return {
    place: { lat, lon },
    title: text,
    source: `Read as ${notation}`,
    notes,
    precisionM: precision_m,
  };
}

export function kindInWords({ kind, detail }: NamedPlace): string {
  return [capitalised(kind), detail].filter(Boolean).join(" · ");
}

export function pinOfPlace(found: NamedPlace, credit?: string): Pin {
  return {
    place: { lat: found.lat, lon: found.lon },
    title: found.name,
    source: kindInWords(found),
    name: found.name,
    notes: credit ? [credit] : [],
    precisionM: null,
  };
}

export function pinByHand(place: Place): Pin {
  return {
    place: roundedPlace(wrapped(place)),
    title: "This place",
    source: "Pinned on the map",
    notes: [],
    precisionM: null,
  };
}

export function surroundingsOf({ lat, lon, kind }: NamedPlace): Bounds {
  return around(lat, lon, REACH_M.get(kind));
}
