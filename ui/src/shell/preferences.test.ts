import { beforeEach, expect, test } from "vitest";
import { Preferences } from "./preferences.svelte";

function opened(hub = "here"): Preferences {
  const preferences = new Preferences();
  preferences.fileUnder(hub);
  return preferences;
}

beforeEach(() => localStorage.clear());

test("choices outlast a restart, and never carry over to another hub", () => {
  const first = opened();
  first.kept.tab = "log";
  first.save();
  expect(opened().kept.tab).toBe("log");
  expect(opened("elsewhere").kept.tab).toBe("units");
  first.fileUnder("elsewhere");
  expect(first.kept.tab).toBe("units");
});

test.each(["{not json", '{"view": {"lat": null}}'])(
  "spoilt storage starts afresh: %s",
  (text) => {
    localStorage.setItem("cordon.console.here", text);
    expect(opened().kept).toMatchObject({ view: null, tab: "units" });
  },
);

test("what an earlier release stored still loads", () => {
  const stored = {
    view: { lat: 60.17, lon: 24.94, zoom: 16 },
    tab: "zones",
    talkgroup: "t2",
    volumes: { t2: { gain: 0.4, muted: true } },
    drafts: { z1: { capabilities: { listen: false }, priority: 2 } },
    guideDismissed: true,
  };
  localStorage.setItem("cordon.console.here", JSON.stringify(stored));
  expect(opened().kept).toEqual({
    ...stored,
    safetyPage: "checks",
    zonesPage: "zones",
    hiddenOverlays: [],
  });
});
