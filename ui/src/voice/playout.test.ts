// The jitter buffer, order and timing together, in virtual time over a seeded bad link.
import { expect, test } from "vitest";
import { FIRST_CUSHION_S, Playout } from "./playout";
import { Reorder } from "./reorder";

const FRAME_S = 0.02;
const PACKET = Uint8Array.of(0x78, 1, 2);
const LOUD = new Float32Array(960).fill(0.2);
const QUIET = new Float32Array(960);

function seeded(seed: number): () => number {
  return () => (seed = (seed * 48_271) % 0x7fffffff) / 0x7fffffff;
}

/** `arrivalOf` gives null for a packet that is lost. Every second ends in a pause, unless `pauses` is off. */
function listen(
  frames: number,
  arrivalOf: (frame: number) => number | null,
  pauses = true,
) {
  const [reorder, playout] = [new Reorder(), new Playout()];
  const isPause = (frame: number) => pauses && frame % 50 >= 40;
  const arrivals = Array.from({ length: frames }, (_, frame) => ({
    frame,
    atS: arrivalOf(frame) ?? Infinity,
  }))
    .filter(({ atS }) => atS < Infinity)
    .sort((a, b) => a.atS - b.atS);
  const played: { frame: number; atS: number; endS: number; real: boolean }[] =
    [];

  for (let nowS = 0; arrivals[0] || reorder.awaited !== null; nowS += 0.002) {
    for (let next = arrivals[0]; next && next.atS <= nowS; next = arrivals[0]) {
      arrivals.shift();
      playout.arrived(next.frame * 960, nowS);
      reorder.add({ offset: next.frame * 960, packet: PACKET });
    }
    const ready = reorder.take((offset) => playout.deadlineOf(offset) <= nowS);
    for (const { offset, packet } of ready) {
      const frame = offset / 960;
      const placed = playout.place(offset, isPause(frame) ? QUIET : LOUD, nowS);
      if (!placed) continue;
      const { atS, samples } = placed;
      const endS = atS + samples.length / 48_000;
      played.push({ frame, atS, endS, real: packet === PACKET });
    }
  }
  const words = played.filter(({ frame }) => !isPause(frame));
  const gapsS = played
    .slice(1)
    .map(({ atS }, n) => atS - (played[n]?.endS ?? 0));
  return {
    words,
    concealed: words.filter(({ real }) => !real).length,
    overlaps: gapsS.filter((gapS) => gapS < -1e-6).length,
    breaks: gapsS.filter((gapS) => gapS > 1e-6).length,
    delaysS: words.map(({ frame, atS }) => atS - frame * FRAME_S),
  };
}

test("a clean link plays without a break, a cushion behind", () => {
  const { words, breaks, overlaps, delaysS } = listen(200, (n) => n * FRAME_S);
  expect([words.length, breaks, overlaps]).toEqual([160, 0, 0]);
  expect(Math.max(...delaysS)).toBeCloseTo(FIRST_CUSHION_S, 2);
});

test("the first syllable is played though the second packet overtook it", () => {
  const { words, concealed } = listen(10, (n) =>
    n === 0 ? 0.03 : n * FRAME_S,
  );
  expect([words[0]?.frame, words.length, concealed]).toEqual([0, 10, 0]);
});

test("with 10% loss and 40 ± 20 ms of delay, only what is lost is concealed", () => {
  const random = seeded(7);
  let lost = 0;
  const { concealed, overlaps, delaysS } = listen(1500, (n) => {
    const arrivalS = n * FRAME_S + 0.02 + 0.04 * random();
    if (random() >= 0.1) return arrivalS;
    if (n % 50 < 40) lost++;
    return null;
  });
  expect([concealed, overlaps]).toEqual([lost, 0]);
  expect(Math.max(...delaysS)).toBeLessThan(0.15);
});

test("the cushion grows to cover bunches, and shrinks when they stop", () => {
  const bunched = (n: number) => Math.ceil(n / 10) * 10 * FRAME_S;
  const rough = listen(500, bunched);
  expect([rough.words.length, rough.concealed]).toEqual([400, 0]);
  expect(rough.breaks).toBeLessThan(4);
  const mended = listen(1000, (n) => (n <= 500 ? bunched(n) : n * FRAME_S));
  expect(mended.delaysS.at(-1)).toBeLessThan(0.09);
});

test("a stall delays the rest rather than losing it", () => {
  const { words, overlaps } = listen(
    100,
    (n) => n * FRAME_S + (n > 20 ? 1 : 0),
  );
  expect([words.length, overlaps]).toEqual([80, 0]);
});

test("kept speech that comes in a rush is played whole, and caught up with in the pauses", () => {
  const rush = (n: number) => Math.max(1 + (n * FRAME_S) / 3, n * FRAME_S);
  const { words, overlaps, delaysS } = listen(500, rush);
  expect([words.length, overlaps]).toEqual([400, 0]);
  expect(delaysS.at(-1)).toBeLessThan(0.09);
});

test.each([0.999, 1.001])(
  "a talker's clock at %f of ours neither starves nor floods a minute without pauses",
  (rate) => {
    const arrivalOf = (n: number) => n * FRAME_S * rate;
    const { words, breaks, overlaps } = listen(3000, arrivalOf, false);
    expect([words.length, breaks, overlaps]).toEqual([3000, 0, 0]);
    expect((words.at(-1)?.atS ?? 9) - arrivalOf(2999)).toBeLessThan(0.08);
  },
);

test("a long hole is concealed only briefly, and a repeated packet is played once", () => {
  const reorder = new Reorder();
  for (const frame of [0, 50, 50])
    reorder.add({ offset: frame * 960, packet: PACKET });
  const frames = reorder.take(() => true).map(({ offset }) => offset / 960);
  expect(frames).toEqual([0, 1, 2, 3, 4, 5, 50]);
});
