import { expect, test, vi } from "vitest";
import type { Overlay } from "../api/generated/api";
import { pretendHub } from "../api/pretend";
import { byId } from "../live/by-id";
import { Picture } from "../live/picture.svelte";
import { Preferences } from "../shell/preferences.svelte";
import { attributesOf, featuresOf, type Collection } from "./features";
import { Overlays } from "./overlays.svelte";

const HIKE: Overlay = {
  id: "o1",
  name: "Hike",
  by: "m1",
  added: "2026-06-01T12:00:00Z",
  features: 1,
  bounds: [0, 0, 1, 1],
  color: null,
};
const TRACK: Collection = {
  type: "FeatureCollection",
  features: [
    {
      type: "Feature",
      geometry: {
        type: "LineString",
        coordinates: [
          [0, 0],
          [1, 1],
        ],
      },
      properties: {
        name: "Day 1",
        stroke: "#ffff00",
        "marker-symbol": "constructor",
        team: "K9",
        remark: "",
        times: [["08:00", null], ["09:30"]],
      },
    },
  ],
};

test("an overlay is fetched once, only when shown, and again after a failure", async () => {
  const fetch = vi
    .fn(() => TRACK)
    .mockImplementationOnce(() => {
      throw new Error("The link is down");
    });
  const picture = new Picture();
  picture.overlays = byId([HIKE]);
  const overlays = new Overlays(pretendHub(fetch), picture, new Preferences());
  overlays.setHidden(HIKE, true);
  overlays.keepLoaded();
  expect(overlays.isLoading(HIKE)).toBe(false);

  overlays.setHidden(HIKE, false);
  overlays.keepLoaded();
  await vi.waitFor(() => expect(overlays.problemOf(HIKE)).not.toBeNull());
  overlays.keepLoaded();
  await vi.waitFor(() => expect(overlays.sheets[0]?.features).toHaveLength(1));
  overlays.keepLoaded();
  expect(overlays.isLoading(HIKE)).toBe(false);
  expect(fetch).toHaveBeenCalledTimes(2);
});

test("a feature's attributes leave out its style, and give a track's times as a span", async () => {
  const features = await featuresOf("o1", TRACK);
  expect(features).toMatchObject([
    { name: "Day 1", color: "#ffff00", symbol: undefined },
  ]);
  expect(features.flatMap(attributesOf)).toEqual([
    ["team", "K9"],
    ["From", "08:00"],
    ["Until", "09:30"],
  ]);
});
