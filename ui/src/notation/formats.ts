// The ways in which positions and distances can be written.

export const COORDINATE_FORMATS = {
  degrees: "Decimal degrees",
  minutes: "Degrees and minutes",
  seconds: "Degrees, minutes, seconds",
  utm: "UTM",
  mgrs: "MGRS",
  usng: "USNG",
  plus_code: "Plus code",
};
export const UNIT_SYSTEMS = { metric: "Metric units", us: "US units" };

export type CoordinateFormat = keyof typeof COORDINATE_FORMATS;
export type UnitSystem = keyof typeof UNIT_SYSTEMS;
