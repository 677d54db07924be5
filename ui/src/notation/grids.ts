// Grid references. Each names the square that holds the place, so digits are cut off and never rounded.
import { forward } from "mgrs";
import type { Place } from "../api/generated/api";
import { wrapped } from "./degrees";

interface Reference {
  /** With its latitude band: "18S". */
  zone: string;
  square: string;
  east: string;
  north: string;
}

const SQUARE_M = 100_000;
const COLUMN_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ";
const COLUMNS_IN_A_ZONE = 8;
const NORTHING_PER_DEGREE_M = 111_089;
const FALSE_NORTHING_M = 10_000_000;

/** Null near the poles, where the UTM zones end. */
function referenceOf(place: Place): Reference | null {
  const { lat, lon } = wrapped(place);
  if (lat < -80 || lat >= 84) return null;
  const text = forward([lon, lat]);
  return {
    zone: text.slice(0, -12),
    square: text.slice(-12, -10),
    east: text.slice(-10, -5),
    north: text.slice(-5),
  };
}

export function mgrs(place: Place): string | null {
  const at = referenceOf(place);
  return at && at.zone.padStart(3, "0") + at.square + at.east + at.north;
}

export function usng(place: Place): string | null {
  const at = referenceOf(place);
  return at && `${at.zone} ${at.square} ${at.east} ${at.north}`;
}

/** The same reference with its square as numbers, so the two can never differ by a metre. */
export function utm(place: Place): string | null {
  const at = referenceOf(place);
  if (!at) return null;
  const column =
    (COLUMN_LETTERS.indexOf(at.square.charAt(0)) % COLUMNS_IN_A_ZONE) + 1;
  // Row letters repeat. The latitude gives the northing to 35 km, which is enough to tell the row.
  const roughlyM =
    place.lat * NORTHING_PER_DEGREE_M + (place.lat < 0 ? FALSE_NORTHING_M : 0);
  const row = Math.round((roughlyM - Number(at.north)) / SQUARE_M);
  return `${at.zone} ${column}${at.east} ${row * SQUARE_M + Number(at.north)}`;
}

const PLUS_DIGITS = "23456789CFGHJMPQRVWX";
const PLUS_CELLS_PER_DEGREE = 8000;
/** The eleventh digit divides a cell of the tenth. */
const [PLUS_ROWS, PLUS_COLUMNS] = [5, 4];

/** Of eleven digits, which is about three metres. */
export function plusCode(place: Place): string {
  const { lat, lon } = wrapped(place);
  // The nudge keeps a place that lies on a grid line from slipping under it in binary.
  const steps = (degrees: number, parts: number) =>
    Math.floor(degrees * PLUS_CELLS_PER_DEGREE * parts + 1e-6);
  const north = Math.min(steps(lat + 90, PLUS_ROWS), steps(180, PLUS_ROWS) - 1);
  const east = steps(lon + 180, PLUS_COLUMNS) % steps(360, PLUS_COLUMNS);
  const digit = (value: number) => PLUS_DIGITS.charAt(Math.floor(value) % 20);
  const pairs = [4, 3, 2, 1, 0]
    .map((power) => 20 ** power)
    .map(
      (size) =>
        digit(north / (PLUS_ROWS * size)) + digit(east / (PLUS_COLUMNS * size)),
    )
    .join("");
  const last = digit(
    (north % PLUS_ROWS) * PLUS_COLUMNS + (east % PLUS_COLUMNS),
  );
  return `${pairs.slice(0, 8)}+${pairs.slice(8)}${last}`;
}
