import { expect, test, vi } from "vitest";
import { Hub } from "../api/hub";
import { changes, pictureOf, zone } from "../live/examples";
import { Preferences } from "../shell/preferences.svelte";
import { Zoning } from "./zoning.svelte";

const hot = zone("z1", "Hot", { capabilities: { listen: true } });

function atWork() {
  const picture = pictureOf({ zones: [hot] });
  const request = vi.fn().mockRejectedValue("unreachable");
  return {
    picture,
    zoning: new Zoning(new Hub({ request }), picture, new Preferences()),
  };
}

test("changing a setting back leaves no draft", () => {
  const { zoning } = atWork();
  zoning.want(hot, { capabilities: {} });
  expect(zoning.drafts).toEqual({ z1: { capabilities: { listen: null } } });
  zoning.want(hot, { capabilities: { listen: true } });
  expect(zoning.drafts).toEqual({});
});

test("another dispatcher's push shows through a draft, and does not erase it", () => {
  const { picture, zoning } = atWork();
  zoning.want(hot, { capabilities: { listen: true, call_group: false } });
  const theirs = { ...hot, capabilities: { see_team: true }, priority: 5 };
  picture.apply(changes({ zones: [theirs] }));
  zoning.settleDrafts();
  expect(zoning.rulesOf(theirs)).toEqual({
    capabilities: { call_group: false, see_team: true },
    priority: 5,
    floor_rank: null,
  });
});

test.each([
  ["comes true", { zones: [{ ...hot, priority: 3 }] }],
  ["loses its zone", { removed_zones: ["z1"] }],
])("a draft goes when it %s", (_, change) => {
  const { picture, zoning } = atWork();
  zoning.want(hot, { priority: 3 });
  picture.apply(changes(change));
  zoning.settleDrafts();
  expect(zoning.drafts).toEqual({});
});

test("a shape that the hub did not take is kept, with the reason", async () => {
  const { zoning } = atWork();
  const shape = { circle: { lat: 1, lon: 2, radius_m: 30 } };
  await zoning.saveShape(null, shape);
  expect(zoning.unsaved).toEqual({
    zone: null,
    shape,
    detail: expect.stringContaining("cannot be reached"),
  });
});

test("a floor rank can be set to nothing again", () => {
  const { zoning } = atWork();
  const ranked = { ...hot, floor_rank: 4 };
  zoning.want(ranked, { floor_rank: null });
  expect(zoning.rulesOf(ranked).floor_rank).toBeNull();
  zoning.want(ranked, { floor_rank: 4 });
  expect(zoning.drafts).toEqual({});
});
