import { expect, test } from "vitest";
import { member, pictureOf, zone } from "../live/examples";
import { rosterRows } from "./grouping";

test("each member is listed once, under the zone that matters most, with dispatch apart", () => {
  const { roster, zones } = pictureOf({
    zones: [
      zone("z1", "Warm", { area_m2: 900 }),
      zone("z2", "Hot", { area_m2: 100 }),
      zone("z3", "Empty"),
    ],
    members: [
      member("m1", "Desk", { role: "dispatcher", position: null }),
      member("m2", "Engine 10", { zones: ["z1", "z2"] }),
      member("m3", "Engine 2", { zones: ["z2"] }),
      member("m4", "Medic", { zones: ["z1"] }),
      member("m5", "Chief", { role: "commander" }),
      member("m6", "New", { position: null }),
    ],
  });
  const lines = rosterRows(roster, zones).map((row) =>
    "member" in row ? row.member.callsign : `${row.heading}:`,
  );
  expect(lines.join(" ")).toBe(
    "Hot: Engine 2 Engine 10 Warm: Medic Elsewhere: Chief No position: New Dispatch: Desk",
  );
});
