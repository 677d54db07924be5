import { expect, test } from "vitest";
import { packetsIn } from "./ogg";

function page(...lengths: number[]): number[] {
  const header = [...new TextEncoder().encode("OggS"), ...Array(22).fill(0)];
  const body = lengths.flatMap((length) => Array(length).fill(7));
  return [...header, lengths.length, ...lengths, ...body];
}

const HEADERS = [...page(19), ...page(30)];
const lengthsIn = (bytes: number[]) =>
  packetsIn(Uint8Array.from(bytes)).map(({ length }) => length);

test("a packet may span segments and pages", () => {
  const file = [...HEADERS, ...page(80, 255, 0, 255), ...page(10, 1)];
  expect(lengthsIn(file)).toEqual([80, 255, 265, 1]);
});

test("a file that is cut short gives its whole packets", () => {
  const file = [...HEADERS, ...page(80, 80)];
  expect(lengthsIn(file.slice(0, -5))).toEqual([80]);
});

test("what is not Ogg has no packets", () => {
  expect(lengthsIn(Array(100).fill(1))).toEqual([]);
});
