import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Tracker } from "./tracker.svelte";

function rig() {
  const watchPosition = vi.fn();
  vi.stubGlobal("navigator", {
    geolocation: { watchPosition, clearWatch: vi.fn() },
  });
  const reported: number[] = [];
  const tracker = new Tracker(({ lat }) => reported.push(lat), Date.now);
  tracker.start();
  const fix = (latitude: number, accuracy = 5) =>
    watchPosition.mock.lastCall?.[0]({
      coords: { latitude, longitude: 0, accuracy },
    });
  return { tracker, reported, fix, watchPosition };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("of a fix a second, one in each interval is reported, and a new interval holds at once", () => {
  const { tracker, reported, fix } = rig();
  for (let second = 0; second < 16; second++) {
    if (second === 11) tracker.setInterval(2);
    fix(second);
    vi.advanceTimersByTime(1000);
  }
  expect(reported).toEqual([0, 9, 11, 13, 15]);
});

test("a silent receiver is asked again, and its old fix is not sent as new", () => {
  const { reported, fix, watchPosition } = rig();
  fix(1);
  fix(2);
  vi.advanceTimersByTime(60_000);
  expect([reported, watchPosition.mock.calls.length]).toEqual([[1], 2]);
  fix(3);
  expect(reported).toEqual([1, 3]);
});

test("a good fix does not wait behind a rough one", () => {
  const { reported, fix } = rig();
  fix(1, 900);
  fix(2, 400);
  fix(3, 8);
  expect(reported).toEqual([1, 3]);
});
