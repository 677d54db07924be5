import { expect, test } from "vitest";
import { device, member, NOON } from "../live/examples";
import { deviceStanding, lacksInBrief, lastHeard, unobeyed } from "./devices";

test("an order waits only for a device that can take one", () => {
  const wiped = { state: "wiped", ordered: NOON } as const;
  expect(deviceStanding(device("page", wiped))).toMatch(
    /waiting for the device/,
  );
  expect(deviceStanding(device("tak", wiped))).toBe("Revoked");
  expect(deviceStanding(device("traccar", { ordered: NOON }))).toBeNull();
});

test("only what is asked now, and beyond the app, is listed as not obeyed", () => {
  const role = { kind: "role" } as const;
  const grounds = {
    floor_rank: role,
    report_interval: role,
    disabled_features: {},
  };
  const usual = member("m2", "Engine 4", { grounds });
  const bound = member("m2", "Engine 4", {
    report_interval_s: 2,
    disabled_features: ["camera"],
    grounds: { ...grounds, report_interval: { kind: "zone", zone: "z1" } },
  });
  expect(
    unobeyed(usual, ["report_interval", "disabled_features", "locate"]),
  ).toEqual([]);
  expect(unobeyed(bound, ["report_interval", "disabled_features"])).toEqual([
    "report every 2 s",
    "camera off",
  ]);
  expect(unobeyed(bound, ["disabled_features", "voice"])).toEqual([
    "camera off",
  ]);
});

test("what an app lacks fits in one line", () => {
  expect(lacksInBrief([])).toBeNull();
  expect(lacksInBrief(["erase", "remote_camera", "voice"])).toBe(
    "No voice or remote control",
  );
});

test("a sign of life is no more exact than the hub knows it", () => {
  const after = (seconds: number) =>
    lastHeard(device("traccar"), Date.parse(NOON) + seconds * 1000);
  expect([after(40), after(200)]).toEqual([
    "Heard just now",
    "Last heard 3 min ago",
  ]);
});
