import { expect, test, vi } from "vitest";
import { changes, member, NOON, pictureOf } from "../live/examples";
import { Selection } from "../roster/selection.svelte";
import { Preferences } from "../shell/preferences.svelte";
import { Channels } from "./channels.svelte";
import { unreached } from "./reach";
import { Talk } from "./talk.svelte";

function atDesk() {
  const picture = pictureOf({
    members: [
      member("m1", "Desk"),
      member("m2", "Engine 4"),
      member("m3", "Medic 1", { connected: false }),
      member("m4", "Patrol 2", { capabilities: { listen: false } }),
    ],
    talkgroups: [
      { id: "t1", name: "Fireground", members: ["m1", "m2", "m3", "m4"] },
    ],
  });
  const key = { press: vi.fn(), release: vi.fn() };
  const selection = new Selection(picture);
  const talk = new Talk(
    key,
    picture,
    selection,
    new Channels(picture, new Preferences()),
  );
  talk.setOnline(true);
  return { picture, key, selection, talk };
}

test("the key goes to the selection, and without one to the talkgroup", () => {
  const { selection, talk } = atDesk();
  selection.pick(["m1", "m2"]);
  expect(talk.target).toEqual({ members: ["m2"] });
  selection.clear();
  expect(talk.target).toEqual({ talkgroup: "t1" });
});

test("a private call to someone just removed does not go out on the talkgroup", () => {
  const { picture, key, selection, talk } = atDesk();
  selection.pick(["m2"]);
  picture.apply(changes({ removed_members: ["m2"] }));
  talk.press();
  expect(key.press).not.toHaveBeenCalled();
  expect(talk.setback).toMatch(/has been removed/);
  expect(talk.target).toEqual({ talkgroup: "t1" });
});

test("selecting someone else while talking does not redirect the call", () => {
  const { key, selection, talk } = atDesk();
  selection.pick(["m2"]);
  talk.press();
  selection.pick(["m3"]);
  talk.press();
  expect(key.press.mock.calls).toEqual([[{ members: ["m2"] }]]);
  expect(talk.target).toEqual({ members: ["m2"] });
});

test("losing the link lets go of the key, and says so", () => {
  const { key, talk } = atDesk();
  talk.press();
  talk.setOnline(false);
  talk.press();
  expect([key.press.mock.calls.length, key.release.mock.calls.length]).toEqual([
    1, 1,
  ]);
  expect(talk.setback).toMatch(/no connection/);
});

test("a refusal can still be read after the key is let go", () => {
  const { talk } = atDesk();
  talk.became({ state: "refused", detail: "Engine 4 has the floor" });
  talk.became({ state: "idle" });
  expect(talk.setback).toBe("Engine 4 has the floor");
});

test("a private call waits until it is answered", () => {
  const { selection, talk } = atDesk();
  const call = {
    type: "transmission",
    id: "x1",
    member: "m2",
    audience: ["m1"],
    started: NOON,
  } as const;
  talk.follow({ ...call, audience: [], member: "m3", to: { members: ["m4"] } });
  talk.follow({ ...call, audience: ["m1"], to: { members: ["m1"] } });
  expect(talk.callers).toEqual(["m2"]);

  selection.pick(["m2"]);
  talk.press();
  talk.became({ state: "talking", transmission: "x2" });
  expect(talk.callers).toEqual([]);
});

test("those who are offline or may not listen are named", () => {
  const { picture } = atDesk();
  const missed = ["Medic 1 (offline)", "Patrol 2 (may not listen)"];
  expect(unreached({ talkgroup: "t1" }, picture)).toEqual(missed);
  expect(unreached({ talkgroup: "t1" }, picture, ["m2", "m3"])).toEqual(missed);
});
