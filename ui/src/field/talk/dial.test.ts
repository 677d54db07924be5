import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { talkgroup, transmission } from "../../live/examples";
import { byId } from "../../live/by-id";
import { fieldPicture, ME, policy } from "../link/examples";
import { dispatchChannel } from "./channels";
import { ANSWER_MS, Dial } from "./dial.svelte";

const privately = (from: string) =>
  transmission("x1", from, [ME], { to: { members: [ME] }, talkgroups: [] });

function rig() {
  const picture = fieldPicture();
  const now = { policy: policy() };
  const add = (name: string) =>
    (picture.talkgroups = byId([
      ...picture.talkgroups.values(),
      talkgroup("t2", name),
    ]));
  return { picture, now, add, dial: new Dial(picture, () => now.policy) };
}

beforeEach(() => {
  localStorage.clear();
  vi.useFakeTimers();
});
afterEach(() => void vi.useRealTimers());

test("the choice outlasts a reload", () => {
  const { dial, picture } = rig();
  expect(dial.current.name).toBe("Fireground");
  dial.choose(dispatchChannel(picture));
  expect(rig().dial.pickUp()).toEqual({ members: ["m1"] });
});

test("a talkgroup that has been used is not displaced by a new one", () => {
  const { dial, add } = rig();
  dial.pickUp();
  dial.putDown();
  add("Alpha");
  expect(dial.current.name).toBe("Fireground");
});

test("a zone moves the key to the dispatcher, and leaving it moves it back", () => {
  const { dial, now } = rig();
  now.policy = policy({ capabilities: { call_group: false } });
  expect(dial.current.name).toBe("Dispatcher");
  now.policy = policy();
  expect(dial.current.name).toBe("Fireground");
});

test("the key answers a private call for a while, but not in mid-sentence", () => {
  const { dial } = rig();
  dial.pickUp();
  dial.heard(privately("m1"));
  expect(dial.current.name).toBe("Fireground");
  dial.putDown();
  expect(dial.current.name).toBe("Desk 1");
  vi.advanceTimersByTime(ANSWER_MS + 1);
  dial.tick();
  expect(dial.current.name).toBe("Fireground");
});

test("a caller who may not be answered does not take the key", () => {
  const { dial } = rig();
  dial.heard(privately("m3"));
  expect(dial.current.name).toBe("Fireground");
});

test("in distress the key goes to the rescue, whatever is denied and whoever calls", () => {
  const { dial, now, add } = rig();
  add("Rescue: Hazmat 1");
  now.policy = policy({
    capabilities: { take_floor: false },
    distress: { alert: "a1", talkgroup: "t2" },
  });
  dial.heard(privately("m1"));
  expect(dial.pickUp()).toEqual({ talkgroup: "t2" });
});
