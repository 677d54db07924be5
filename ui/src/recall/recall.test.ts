import { expect, test, vi } from "vitest";
import type { Recording } from "../api/generated/api";
import { pretendHub } from "../api/pretend";
import { pictureOf, recording } from "../live/examples";
import { Recall } from "./recall.svelte";

function atDesk(items: Recording[] = []) {
  const player = {
    replay: vi.fn().mockResolvedValue(undefined),
    stopReplay: vi.fn(),
  };
  const hub = pretendHub(() => ({ items, next: null }));
  const recall = new Recall(player, hub, pictureOf({}));
  const playToEnd = (transmission: string) => {
    recall.progressed({ transmission, position_ms: 400 });
    recall.progressed(null);
  };
  return { recall, player, playToEnd };
}

test("the last call is the last thing that somebody else finished saying", async () => {
  const { recall, player } = atDesk([
    recording("x5", "m2", { ended: null }),
    recording("x4", "m1"),
    recording("x3", "m3", { tone: "steady" }),
    recording("x2", "m2", { audible: false }),
    recording("x1", "m2"),
  ]);
  await recall.playLast();
  expect(player.replay.mock.calls).toEqual([["x1", 0]]);
  await recall.refresh();
  expect([recall.earlier?.id, recall.later?.id]).toEqual([undefined, "x3"]);
});

test("with nothing to play it says so", async () => {
  const { recall } = atDesk();
  await recall.playLast();
  expect(recall.problem).toBe("Nobody has called lately.");
});

test("a pause keeps the place, and the end goes back to the start", async () => {
  const { recall, playToEnd } = atDesk();
  const call = recording("x1", "m2");
  await recall.play(call);
  recall.progressed({ transmission: "x1", position_ms: 300 });
  recall.pause();
  recall.progressed(null);
  expect([recall.playing, recall.positionMs]).toEqual([false, 300]);
  await recall.play(call, 300);
  playToEnd("x1");
  expect([recall.playing, recall.positionMs]).toEqual([false, 0]);
});

test("the end of the last one does not stop the next", async () => {
  const { recall, playToEnd } = atDesk();
  await recall.play(recording("x1", "m2"));
  await recall.play(recording("x2", "m2"));
  playToEnd("x1");
  expect(recall.playing).toBe(true);
});

test("missed calls play one after another, oldest first, and each once", async () => {
  const { recall, player, playToEnd } = atDesk();
  recall.miss([recording("x2", "m2"), recording("x1", "m3")]);
  recall.miss([recording("x2", "m2")]);
  await recall.playMissed();
  playToEnd("x1");
  await vi.waitFor(() => expect(recall.missed).toEqual([]));
  playToEnd("x2");
  expect(player.replay.mock.calls.map(([id]) => id)).toEqual(["x1", "x2"]);
});

test("a missed call that cannot be played stays on offer, with the reason", async () => {
  const { recall, player } = atDesk();
  player.replay.mockRejectedValue("no speaker");
  recall.miss([recording("x1", "m2")]);
  await recall.playMissed();
  expect([recall.missed.length, recall.playing, recall.problem]).toEqual([
    1,
    false,
    "no speaker",
  ]);
});
