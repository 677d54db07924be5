import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Inquiry } from "./inquiry.svelte";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("a slow answer to an old question never replaces a new one", async () => {
  const inquiry = new Inquiry<string>();
  const stop = inquiry.keepAsking(
    () => new Promise((answer) => setTimeout(answer, 1000, "old")),
  );
  await vi.advanceTimersByTimeAsync(200);
  stop();
  inquiry.keepAsking(async () => "new");
  expect(inquiry.outdated).toBe(true);
  await vi.advanceTimersByTimeAsync(1500);
  expect([inquiry.answer, inquiry.outdated]).toEqual(["new", false]);
});

test("a failure takes the answer away, and the next round brings it back", async () => {
  const inquiry = new Inquiry<number>();
  inquiry.keepAsking(
    vi
      .fn()
      .mockResolvedValueOnce(1)
      .mockRejectedValueOnce("gone")
      .mockResolvedValue(3),
  );
  await vi.advanceTimersByTimeAsync(2200);
  expect([inquiry.answer, inquiry.problem?.message]).toEqual([null, "gone"]);
  await vi.advanceTimersByTimeAsync(2000);
  expect([inquiry.answer, inquiry.problem]).toEqual([3, null]);
});
