// @vitest-environment node
import { expect, test, vi } from "vitest";
import { FRAME_SAMPLES } from "./codec";
import { SAMPLE_RATE } from "./frames";
import { libopus } from "./libopus";
import { fillerLike } from "./opus";
import type { Piece } from "./reorder";
import { isQuiet, type Samples } from "./samples";

const hum = (frame: number) =>
  Float32Array.from({ length: FRAME_SAMPLES }, (_, index) => {
    const timeS = (frame * FRAME_SAMPLES + index) / SAMPLE_RATE;
    return 0.3 * Math.sin(2 * Math.PI * 300 * timeS);
  });

async function encoded(frames: number): Promise<Piece[]> {
  const pieces: Piece[] = [];
  const encoder = (await libopus()).encoder({
    packet: (packet, offset) => pieces.push({ packet, offset }),
    failed: () => expect.unreachable(),
  });
  for (let frame = 0; frame < frames; frame++) encoder.encode(hum(frame));
  await encoder.finish();
  encoder.encode(hum(frames));
  return pieces;
}

async function decoded(pieces: Piece[]): Promise<Map<number, Samples>> {
  const heard = new Map<number, Samples>();
  const decoder = (await libopus()).decoder((samples, offset) =>
    heard.set(offset, samples),
  );
  for (const piece of pieces) decoder.decode(piece);
  await decoder.finish();
  return heard;
}

test("every frame before the finish comes back as sound, in order", async () => {
  const heard = await decoded(await encoded(3));
  expect([...heard.keys()]).toEqual([0, 960, 1920]);
  expect([...heard.values()].some(isQuiet)).toBe(false);
});

test("a bad packet costs only itself, and a lost one is concealed", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const spoilt = (await encoded(5)).map(({ offset, packet }, index) => {
    if (index === 1) return { offset, packet: Uint8Array.of(0xff, 0xff) };
    return { offset, packet: index === 3 ? fillerLike(packet) : packet };
  });
  const heard = await decoded(spoilt);
  expect([...heard.keys()]).toEqual([0, 1920, 2880, 3840]);
  expect(heard.get(2880)).toHaveLength(FRAME_SAMPLES);
  expect(warn).toHaveBeenCalledOnce();
});
