import { expect, test } from "vitest";
import type { Device } from "../api/generated/api";
import { device, member, NOON } from "../live/examples";
import { contactWith, lowBatteryOf } from "./contact";

const using = (...devices: Device[]) =>
  member("m2", "Engine 4", { connected: false, devices });

test.each([
  ["a tracker that reports", device("traccar"), 100, "no_voice"],
  ["a tracker that has fallen silent", device("traccar"), 130, "offline"],
  ["a revoked tracker", device("traccar", { state: "wiped" }), 1, "offline"],
  [
    "TAK, connected for an hour",
    device("tak", { online: true }),
    3600,
    "no_voice",
  ],
  ["a phone page that has just gone", device("page"), 1, "offline"],
])("with only %s", (_, only, seconds, contact) => {
  expect(contactWith(using(only), Date.parse(NOON) + seconds * 1000)).toBe(
    contact,
  );
});

test("a battery is low at 15%, unless it is charging", () => {
  const at = (battery_percent: number, charging = false) =>
    device("page", { battery_percent, charging });
  expect(lowBatteryOf(using(at(16), at(3, true), device("tak")))).toBeNull();
  expect(lowBatteryOf(using(at(15)))).toBe(15);
  expect(lowBatteryOf(using(at(15), at(0)))).toBe(0);
});
