import { expect, test } from "vitest";
import { alert, fix, member, pictureOf, zone } from "../live/examples";
import { situationOf, standingOf, titleOf, wayOf } from "./wording";

test.each([
  [85, 42, "85 m NE 42°"],
  [1240, 350, "1.2 km N 350°"],
  [0, 0, "0 m"],
  [null, null, "distance unknown"],
])("%s m at %s° reads “%s”", (distance_m, bearing_deg, words) => {
  expect(wayOf({ member: "m3", callsign: "", distance_m, bearing_deg })).toBe(
    words,
  );
});

test("the banner says where, since when and why, and owns up to an old position", () => {
  const position = fix(300);
  const picture = pictureOf({
    zones: [zone("z1", "Hot zone")],
    members: [member("m2", "Engine 4", { zones: ["z1"], position })],
  });
  const open = alert("a1", "m2", {
    raised: fix(12).time,
    position,
    escalation: 2,
  });
  expect(situationOf(open, picture)).toBe(
    "in Hot zone, 12 s ago · position 5 min old · pressed the distress button",
  );
  expect(standingOf(open, picture)).toBe(
    "Not acknowledged, escalated to everyone",
  );
  expect(titleOf([open], "Cordon")).toBe("DISTRESS: Engine 4 · Cordon");
});
