import { beforeEach, expect, test } from "vitest";
import { NOON, snapshot } from "../live/examples";
import { Preferences } from "./preferences.svelte";

const settings = { ...snapshot().settings, agency: "City Rescue" };

function opened(under = settings): Preferences {
  const preferences = new Preferences();
  preferences.fileUnder(under);
  return preferences;
}

beforeEach(() => localStorage.clear());

test("choices outlast a restart and a renaming, and a demo keeps its own", () => {
  const first = opened({ ...settings, agency: "City" });
  first.kept.tab = "log";
  first.fileUnder(settings);
  first.save();
  expect(opened().kept.tab).toBe("log");
  expect(
    opened({ ...settings, demo: { title: "Drill", started: NOON } }).kept.tab,
  ).toBe("units");
});

test.each(["{not json", '{"view": {"lat": null}}'])(
  "spoilt storage starts afresh: %s",
  (text) => {
    localStorage.setItem("cordon.console.live.City Rescue", text);
    expect(opened().kept).toMatchObject({ view: null, tab: "units" });
  },
);
