import { expect, test, vi } from "vitest";
import { fix, recording, snapshot, transmission } from "../live/examples";
import { MissedCalls } from "./missed";

const after = (seconds: number) => fix(-seconds).time;

function listener() {
  const [search, offer] = [vi.fn(), vi.fn()];
  const missed = new MissedCalls(search, offer);
  missed.follow(snapshot());
  missed.follow({ type: "heartbeat", time: after(5) });
  return { missed, search, offer };
}

test("what was heard whole, said here, or begun since the link came back is not missed", async () => {
  const { missed, search, offer } = listener();
  missed.follow(transmission("x6", "m2", ["t1"]));
  missed.follow({ type: "transmission_ended", id: "x6", reason: "released" });
  missed.follow(transmission("x7", "m2", ["t1"]));
  const [cutShort, unheard] = [recording("x7", "m2"), recording("x9", "m3")];
  search.mockResolvedValue([
    recording("x6", "m2"),
    cutShort,
    recording("x8", "m1"),
    unheard,
    recording("x10", "m2", { audible: false }),
    recording("x31", "m2"),
  ]);
  missed.follow(snapshot({ time: after(30) }));
  await vi.waitFor(() =>
    expect(offer).toHaveBeenCalledWith([cutShort, unheard]),
  );
  expect(search.mock.calls).toEqual([["m1", after(5)]]);
});

test("a gap is asked about until the hub answers for it", () => {
  const { missed, search } = listener();
  search.mockRejectedValue(new Error("gone again"));
  missed.follow(snapshot({ time: after(30) }));
  missed.follow(snapshot({ time: after(60) }));
  expect(search.mock.calls.map(([, since]) => since)).toEqual([
    after(5),
    after(5),
  ]);
});

test("someone else who signs in has missed nothing", () => {
  const { missed, search } = listener();
  missed.follow(snapshot({ me: "m9" }));
  expect(search).not.toHaveBeenCalled();
});
