import { expect, test } from "vitest";
import { decodeFrame, encodeFrame, transmissionNumber } from "./frames";

test("a frame has the hub's layout", () => {
  const frame = {
    transmission: transmissionNumber("x17"),
    offset: 960,
    packet: Uint8Array.of(0xf8),
  };
  const bytes = encodeFrame(frame);
  expect([...bytes]).toEqual([1, 0, 0, 0, 17, 0, 0, 3, 192, 0xf8]);
  expect(decodeFrame(bytes.buffer)).toEqual(frame);
});

test("short frames and unknown kinds are ignored", () => {
  expect([new ArrayBuffer(0), new ArrayBuffer(20)].map(decodeFrame)).toEqual([
    null,
    null,
  ]);
});
