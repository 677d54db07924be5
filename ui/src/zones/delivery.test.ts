import { expect, test } from "vitest";
import { device, member } from "../live/examples";
import { byDelivery } from "./delivery";

test("those who have not answered come first", () => {
  const rows = byDelivery([
    member("m5", "Tracked", {
      revision: 2,
      connected: false,
      devices: [device("traccar")],
    }),
    member("m2", "Prompt"),
    member("m3", "Slow", { revision: 2, delivered_revision: 2 }),
    member("m4", "Away", { revision: 2, connected: false }),
  ]);
  expect(
    rows.map(({ member, words }) => `${member.callsign}: ${words}`),
  ).toEqual([
    "Away: pending, offline",
    "Slow: delivered",
    "Prompt: acknowledged",
    "Tracked: enforced",
  ]);
});
