import { expect, test } from "vitest";
import type { Device } from "../api/generated/api";
import { pretendHub } from "../api/pretend";
import { Abilities } from "../joining/abilities.svelte";
import { check, device, member, pictureOf, snapshot } from "../live/examples";
import { whyNot } from "./openings";

const engine = member("m2", "Engine 4");
const { settings } = snapshot();
settings.safety.remote_microphone = true;
const abilities = new Abilities(
  pretendHub(() => ({
    items: [{ app: "tak", cannot: ["remote_microphone"] }],
  })),
);
await abilities.learn();

test("a microphone needs both the agency's leave and grounds", () => {
  const after = (standing: "waiting" | "called") =>
    pictureOf({ settings, checks: [check("c1", "m2", standing)] });
  expect(whyNot("microphone", engine, after("waiting"), abilities)).toMatch(
    /^Only in distress/,
  );
  expect(whyNot("microphone", engine, after("called"), abilities)).toBeNull();
  expect(whyNot("camera", engine, after("called"), abilities)).toMatch(
    /^Not allowed/,
  );
});

test("a microphone needs a device that can open it", () => {
  const picture = pictureOf({
    settings,
    checks: [check("c1", "m2", "called")],
  });
  const using = (...devices: Device[]) =>
    whyNot("microphone", { ...engine, devices }, picture, abilities);
  const unused = device(null, { heard: null });
  expect(using(device("tak"), unused)).toMatch(/^None of their devices/);
  expect(using(device("tak"), device("page", { state: "wiped" }))).toMatch(
    /^None of their devices/,
  );
  expect(using(device("tak"), device("page"))).toBeNull();
});
