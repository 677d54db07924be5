import { beforeEach, expect, test, vi } from "vitest";
import type { Fix } from "../../api/generated/api";
import { Problem } from "../../api/problem";
import { Backlog, MOST_FIXES } from "./backlog.svelte";

const unreachable = () => Promise.reject(new Problem("no link"));

async function latitudesKept(): Promise<number[]> {
  const sent: Fix[] = [];
  await new Backlog(async (fixes) => sent.push(...fixes)).flush();
  return sent.map(({ lat }) => lat);
}

beforeEach(() => localStorage.clear());

test("a long outage keeps its start and its end, in order", async () => {
  const old = Array.from({ length: MOST_FIXES }, (_, lat) => ({ lat, lon: 0 }));
  localStorage.setItem("cordon.field.fixes", JSON.stringify(old));
  new Backlog(unreachable).add({ lat: MOST_FIXES, lon: 0 });
  const kept = await latitudesKept();
  expect(kept.length).toBeLessThan(MOST_FIXES);
  expect(kept.slice(0, 3)).toEqual([0, 2, 4]);
  expect(kept.slice(-2)).toEqual([MOST_FIXES - 1, MOST_FIXES]);
  expect(await latitudesKept()).toEqual([]);
});

test.each([
  [422, 0],
  [429, 1],
  [503, 1],
])("after a %i, %i fixes still wait", async (status, waiting) => {
  const send = vi.fn().mockRejectedValue(new Problem("no", null, status));
  const backlog = new Backlog(send);
  backlog.add({ lat: 1, lon: 2 });
  await new Promise((settled) => setTimeout(settled));
  expect([send.mock.calls.length, backlog.length]).toEqual([1, waiting]);
});

test("storage that has been scribbled on is an empty backlog", () => {
  localStorage.setItem("cordon.field.fixes", '{"length": 3}');
  expect(new Backlog(unreachable).length).toBe(0);
});
