// A position as the dispatcher has chosen to read it.
import type { Place } from "../api/generated/api";
import {
  decimalDegrees,
  degreesAndMinutes,
  degreesMinutesSeconds,
} from "./degrees";
import type { CoordinateFormat } from "./formats";
import { mgrs, plusCode, usng, utm } from "./grids";
import { coordinateFormat } from "./notation.svelte";

const WRITERS: Record<CoordinateFormat, (place: Place) => string | null> = {
  degrees: decimalDegrees,
  minutes: degreesAndMinutes,
  seconds: degreesMinutesSeconds,
  utm,
  mgrs,
  usng,
  plus_code: plusCode,
};

/** In decimal degrees where the grid does not reach. */
export function formatCoordinate(
  place: Place,
  format = coordinateFormat.value,
): string {
  return WRITERS[format](place) ?? decimalDegrees(place);
}
