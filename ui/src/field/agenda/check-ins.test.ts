import { afterEach, expect, test, vi } from "vitest";
import { pretendHub, refusal } from "../../api/pretend";
import { pictureOf } from "../../live/examples";
import { NO_AGENDA } from "../../live/picture.svelte";
import { Errands } from "../link/errands.svelte";
import { CheckIns } from "./check-ins.svelte";

afterEach(() => void vi.useRealTimers());

function scene(answer: Parameters<typeof pretendHub>[0] = () => null) {
  const picture = pictureOf({});
  const ask = (...check_ins: string[]) =>
    picture.apply({ type: "agenda", ...NO_AGENDA, check_ins });
  ask("i1");
  const errands = new Errands(() => {});
  return { ask, checkIns: new CheckIns(errands, pretendHub(answer), picture) };
}

test("the member is called again every half minute, until they put it off", () => {
  const { checkIns } = scene();
  expect([0, 29_000, 30_000].map((ms) => checkIns.due(ms))).toEqual([
    "first",
    null,
    "again",
  ]);
  checkIns.putOff("i1");
  expect([checkIns.asked, checkIns.due(90_000)]).toEqual([[], null]);
});

test("whoever put it off is asked afresh when they come back", () => {
  const { checkIns, ask } = scene();
  checkIns.putOff("i1");
  ask();
  checkIns.due(0);
  ask("i1");
  expect(checkIns.due(1000)).toBe("first");
});

test("a check-in outlasts a dead link, and nobody is called meanwhile", async () => {
  vi.useFakeTimers();
  const sent: unknown[] = [];
  const { checkIns } = scene((_, body) => {
    if (sent.push(body) === 1) throw new Error("No link");
  });
  const done = checkIns.checkIn("i1", "kettle");
  await vi.waitFor(() => expect(checkIns.standingOf("i1")).toBe("delayed"));
  expect(checkIns.due(0)).toBeNull();
  await vi.runOnlyPendingTimersAsync();
  await done;
  expect(sent).toEqual([{ password: "kettle" }, { password: "kettle" }]);
});

test.each([
  [
    "not your check-in password",
    refusal(422, "invalid", "is wrong", "password"),
  ],
  ["wait a minute", refusal(429, "too_many_tries", "wait a minute")],
])("a refused password is not tried again: %s", async (words, answer) => {
  const hub = vi.fn(() => answer);
  const { checkIns } = scene(hub);
  await checkIns.checkIn("i1", "guess");
  expect(checkIns.problem).toContain(words);
  expect(hub).toHaveBeenCalledOnce();
});
