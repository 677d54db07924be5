import { expect, test, vi } from "vitest";
import { Hub } from "../api/hub";
import { pretendHub } from "../api/pretend";
import { changes, pictureOf, zone } from "../live/examples";
import { Preferences } from "../shell/preferences.svelte";
import { Toasts } from "../shell/toasts.svelte";
import { Zoning } from "./zoning.svelte";

const hot = zone("z1", "Hot", { capabilities: { listen: true } });

function atWork(hub = new Hub({ request: vi.fn().mockRejectedValue("gone") })) {
  const picture = pictureOf({ zones: [hot] });
  const toasts = new Toasts();
  return {
    picture,
    toasts,
    zoning: new Zoning(hub, picture, new Preferences(), toasts),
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
    exit_margin_m: 15,
    reporting: null,
    disabled_features: [],
    who: null,
    outside: {},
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

test("a push names only what changed, and settles though the hub sorts it", async () => {
  const stored = { ...hot, disabled_features: ["camera", "maps"] };
  const answer = vi.fn(() => stored);
  const { picture, zoning } = atWork(pretendHub(answer));
  zoning.want(hot, { disabled_features: ["maps", "camera"] });
  await zoning.push(hot);
  expect(answer).toHaveBeenCalledWith("PATCH /zones/z1", {
    disabled_features: ["maps", "camera"],
  });
  picture.apply(changes({ zones: [stored] }));
  zoning.settleDrafts();
  expect(zoning.drafts).toEqual({});
});

test("an edit made while a push is on its way is not lost", async () => {
  const { zoning } = atWork(pretendHub(() => ({ ...hot, priority: 1 })));
  zoning.want(hot, { priority: 1 });
  const pushing = zoning.push(hot);
  zoning.want(hot, { priority: 2 });
  await pushing;
  expect(zoning.rulesOf(hot).priority).toBe(2);
});

test("only the last deletion is offered back", async () => {
  const { zoning, toasts } = atWork(pretendHub(() => null));
  await zoning.remove(hot);
  await zoning.remove(zone("z2", "Warm"));
  expect(toasts.shown.map(({ text, action }) => [text, action?.label])).toEqual(
    [["Deleted Warm", "Undo"]],
  );
});
