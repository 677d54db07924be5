import { expect, test } from "vitest";
import { sensorName } from "./sensors";

test.each([
  ["co_ppm", "Carbon monoxide"],
  ["heart_rate_bpm", "Heart rate"],
  ["air_psi", "Air supply"],
  ["o2_percent", "Oxygen"],
  ["dose_rate_usv_h", "Dose rate"],
  ["still_s", "Time without movement"],
  ["suit_temperature_c", "Suit temperature"],
  ["constructor_s", "Constructor"],
])("%s reads “%s”", (sensor, name) => expect(sensorName(sensor)).toBe(name));
