import { expect, test } from "vitest";
import { check, member, pictureOf, snapshot } from "../live/examples";
import { whyNot } from "./openings";

const engine = member("m2", "Engine 4");
const { settings } = snapshot();
settings.safety.remote_microphone = true;

test("a microphone needs both the agency's leave and grounds", () => {
  const after = (standing: "waiting" | "called") =>
    pictureOf({ settings, checks: [check("c1", "m2", standing)] });
  expect(whyNot("microphone", engine, after("waiting"))).toMatch(
    /^Only in distress/,
  );
  expect(whyNot("microphone", engine, after("called"))).toBeNull();
  expect(whyNot("camera", engine, after("called"))).toMatch(/^Not allowed/);
});
