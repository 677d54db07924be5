import { afterEach, expect, test, vi } from "vitest";
import type { Update } from "../api/generated/api";
import {
  changes,
  member,
  pictureOf,
  talkgroup,
  transmission,
} from "../live/examples";
import { Selection } from "../roster/selection.svelte";
import { Preferences } from "../shell/preferences.svelte";
import { Channels } from "./channels.svelte";
import { targetName, unreached } from "./reach";
import { Switchboard } from "./switchboard.svelte";
import { Talk } from "./talk.svelte";

afterEach(() => vi.useRealTimers());

function atDesk({ latch = false } = {}) {
  const picture = pictureOf({
    members: [
      member("m1", "Desk"),
      member("m2", "Engine 4"),
      member("m3", "Medic 1", { connected: false }),
      member("m4", "Patrol 2", { capabilities: { listen: false } }),
    ],
    talkgroups: [
      talkgroup("t1", "Fireground", { members: ["m1", "m2", "m3", "m4"] }),
      talkgroup("t2", "Medical", { patch: "p1" }),
      talkgroup("t3", "Perimeter", { patch: "p1" }),
    ],
  });
  const key = { press: vi.fn(), release: vi.fn() };
  const selection = new Selection(picture);
  const channels = new Channels(picture, new Preferences());
  const talk = new Talk(key, picture, selection, channels, () => latch);
  const switchboard = new Switchboard(picture, selection, channels);
  const hear = (update: Update) => {
    channels.follow(update);
    switchboard.follow(update);
    picture.apply(update);
  };
  talk.setOnline(true);
  return { picture, key, selection, channels, talk, switchboard, hear };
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

test("a key let go in the queue does not leave the button refused for good", () => {
  vi.useFakeTimers();
  const { talk } = atDesk();
  talk.became({ state: "refused", detail: "Not sent" });
  vi.runAllTimers();
  expect(talk.state).toEqual({ state: "idle" });
});

test("instant transmit leaves the selection alone", () => {
  const { key, selection, talk } = atDesk();
  selection.pick(["m2"]);
  talk.press({ talkgroup: "t2" });
  expect(key.press).toHaveBeenCalledWith({ talkgroup: "t2" });
  talk.lift();
  expect(talk.target).toEqual({ members: ["m2"] });
});

test.each([
  ["a second press", (talk: Talk) => talk.press()],
  ["a lost link", (talk: Talk) => talk.setOnline(false)],
  ["a refusal", (talk: Talk) => talk.became({ state: "refused", detail: "" })],
  ["a cut", (talk: Talk) => talk.became({ state: "cut", detail: "" })],
])("a latch outlasts the key-up, and ends at %s", (_, end) => {
  const { key, talk } = atDesk({ latch: true });
  talk.press();
  talk.lift();
  expect([talk.latched, key.release.mock.calls.length]).toEqual([true, 0]);
  end(talk);
  expect([talk.latched, key.release.mock.calls.length]).toEqual([false, 1]);
  expect(key.press).toHaveBeenCalledOnce();
});

test("losing focus leaves the global key's press alone, and Space unlatches it", () => {
  const { key, talk } = atDesk({ latch: true });
  talk.outside = { talkgroup: "t2" };
  talk.release();
  expect([talk.target, key.release.mock.calls]).toEqual([talk.outside, []]);
  talk.press();
  expect(key.release).toHaveBeenCalledOnce();
  expect(key.press).not.toHaveBeenCalled();
});

test("only the last ten seconds are counted down", () => {
  vi.useFakeTimers();
  const { talk } = atDesk();
  talk.became({ state: "talking", transmission: "x1", limit_ms: 60_000 });
  vi.advanceTimersByTime(49_000);
  expect(talk.secondsLeft).toBeNull();
  vi.advanceTimersByTime(4000);
  expect(talk.secondsLeft).toBe(7);
  talk.became({ state: "idle" });
  vi.advanceTimersByTime(1000);
  expect(talk.secondsLeft).toBeNull();
});

test("a multi-select grows and shrinks, but never to nothing", () => {
  const { switchboard, talk } = atDesk();
  switchboard.choose("t2", true);
  switchboard.choose("t3");
  expect(talk.target).toEqual({ talkgroups: ["t1", "t2", "t3"] });
  for (const id of ["t1", "t3", "t2"]) switchboard.choose(id);
  expect(talk.target).toEqual({ talkgroup: "t2" });
});

test("choosing a talkgroup ends an all-call", () => {
  const { channels, switchboard, talk } = atDesk();
  channels.allCall = true;
  expect(talk.target).toEqual({ everyone: {} });
  switchboard.choose("t2");
  expect(talk.target).toEqual({ talkgroup: "t2" });
});

test("a mute waits while its talkgroup is selected", () => {
  const { channels } = atDesk();
  channels.setVolume("t1", { gain: 0, muted: true });
  expect(channels.gainOf("t1")).toBe(0.2);
  channels.select("t2");
  expect(channels.gainOf("t1")).toBe(0);
});

test("the key names the talkgroups that a patch brings along", () => {
  const { picture } = atDesk();
  expect(targetName({ talkgroup: "t3" }, picture)).toBe(
    "Perimeter and Medical",
  );
});

test("speech is last heard on every talkgroup that carried it, and a tone on none", () => {
  const { channels, picture, hear } = atDesk();
  hear(transmission("x1", "m2", ["t2", "t3"]));
  hear(transmission("x2", "m1", ["t1"], { tone: "marker" }));
  expect([...picture.talking]).toEqual(["m2"]);
  hear(transmission("x3", "m1", ["t1"], { tone: "steady" }));
  for (const id of ["x1", "x2", "x3"])
    hear({ type: "transmission_ended", id, reason: "released" });
  expect(Object.keys(channels.lastHeard)).toEqual(["t2", "t3"]);
});

test("a private call waits until it is answered", () => {
  const { switchboard, hear } = atDesk();
  hear(transmission("x1", "m3", ["m4"]));
  hear(transmission("x2", "m2", ["m1"]));
  expect(switchboard.callers).toEqual(["m2"]);
  hear(transmission("x3", "m1", ["m2"]));
  hear(transmission("x2", "m2", ["m1"], { waiting: ["m4"] }));
  expect(switchboard.callers).toEqual([]);
});

test("neither an all-call nor a tone is an incoming call", () => {
  const { switchboard, hear } = atDesk();
  hear(transmission("x1", "m2", ["m1"], { all_call: true }));
  hear(transmission("x2", "m3", ["m1"], { tone: "steady" }));
  expect(switchboard.callers).toEqual([]);
});

test("one key goes round the running calls and the waiting callers", () => {
  const { switchboard, talk, hear } = atDesk();
  hear(transmission("x1", "m4", ["m1"]));
  hear({ type: "transmission_ended", id: "x1", reason: "released" });
  hear(transmission("x2", "m2", ["t2"]));
  hear(transmission("x3", "m3", ["m1"]));
  const round = [1, 2, 3, 4].map(() => (switchboard.next(), talk.target));
  expect(round).toEqual([
    { talkgroup: "t2" },
    { members: ["m3"] },
    { members: ["m4"] },
    { talkgroup: "t2" },
  ]);
});

test("those who are offline or may not listen are named", () => {
  const { picture } = atDesk();
  const missed = ["Medic 1 (offline)", "Patrol 2 (may not listen)"];
  expect(unreached({ talkgroup: "t1" }, picture)).toEqual(missed);
  expect(unreached({ talkgroup: "t1" }, picture, ["m2", "m3"])).toEqual(missed);
});
