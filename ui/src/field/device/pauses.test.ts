import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Pauses } from "./pauses.svelte";

function run(pauses: Pauses, seconds: number, hidden: boolean): void {
  for (let second = 0; second < seconds; second++) {
    vi.advanceTimersByTime(1000);
    pauses.tick(hidden);
  }
}

beforeEach(() => {
  localStorage.clear();
  vi.useFakeTimers();
});
afterEach(() => void vi.useRealTimers());

test("a glance at another app is not worth a notice", () => {
  const pauses = new Pauses(() => {});
  run(pauses, 2, true);
  run(pauses, 60, false);
  expect(pauses.lastMs).toBeNull();
});

test("a hidden page counts as stopped, but only a frozen one doubts its link", () => {
  const thawed = vi.fn();
  const pauses = new Pauses(thawed);
  run(pauses, 29, true);
  run(pauses, 1, false);
  expect([pauses.lastMs, thawed.mock.calls.length]).toEqual([30_000, 0]);
  vi.advanceTimersByTime(90_000);
  pauses.tick(false);
  expect([pauses.lastMs, thawed.mock.calls.length]).toEqual([90_000, 1]);
});

test.each([
  [600_000, 600_000],
  [24 * 3_600_000, null],
])("a page that was closed for %i ms tells of %s", (awayMs, told) => {
  new Pauses(() => {}).tick(true);
  vi.advanceTimersByTime(awayMs);
  const reopened = new Pauses(() => {});
  reopened.tick(false);
  expect(reopened.lastMs).toBe(told);
});
