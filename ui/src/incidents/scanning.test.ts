import { expect, test } from "vitest";
import { pretendHub } from "../api/pretend";
import { badgeLink } from "../badges/link";
import { member, pictureOf } from "../live/examples";
import { identify } from "./scanning";

const numbered = (id: string, callsign: string, badge_number: string) =>
  member(id, callsign, { card: { badge_number } });
const picture = pictureOf({
  members: [
    numbered("m1", "Engine 4", "A-17"),
    numbered("m2", "Medic 1", "200"),
    numbered("m3", "Medic 2", "200"),
  ],
});
const hub = pretendHub(() => ({
  items: [{ member: numbered("m4", "Diver 1", "9001") }],
  next: null,
}));

async function whoIs(text: string) {
  const { member, badge } = await identify(text, picture, hub);
  return [member.callsign, badge];
}

test("a QR code and a badge number are scans, and a callsign is not", async () => {
  const link = badgeLink("https://10.0.0.1:8443/", {
    member: "m2",
    hub: "here",
  });
  expect(link).toBe("https://10.0.0.1:8443/field#card=m2&hub=here");
  expect(await whoIs(link)).toEqual(["Medic 1", true]);
  expect(await whoIs("a-17")).toEqual(["Engine 4", true]);
  expect(await whoIs("medic 2")).toEqual(["Medic 2", false]);
});

test("a number that the stream lacks is looked up, and must match whole", async () => {
  expect(await whoIs("9001")).toEqual(["Diver 1", true]);
  await expect(whoIs("900")).rejects.toThrow("Nobody has the badge number");
});

test("a shared number, another hub's badge and a former member's check nobody in", async () => {
  await expect(whoIs("200")).rejects.toThrow("could be Medic 1 or Medic 2");
  await expect(whoIs("#card=m1&hub=there")).rejects.toThrow("another hub");
  await expect(whoIs("#card=m9&hub=here")).rejects.toThrow("no longer");
});
