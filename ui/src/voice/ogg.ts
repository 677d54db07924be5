// Plays the hub's recordings in browsers that cannot read Ogg Opus themselves (RFC 3533 and 7845).
import type { Codec } from "./codec";
import { samplesIn } from "./opus";
import type { Samples } from "./samples";

const CAPTURE_PATTERN = "OggS";
const SEGMENT_COUNT_AT = 26;
/** A segment of this length is continued by the next, which may be on the next page. */
const FULL_SEGMENT = 255;
const HEADER_PACKETS = 2;

/** The sound packets, up to where the file ends or stops making sense. */
export function packetsIn(ogg: Uint8Array): Uint8Array[] {
  const packets: Uint8Array[] = [];
  let begun: number[] = [];
  let at = 0;
  while (String.fromCharCode(...ogg.subarray(at, at + 4)) === CAPTURE_PATTERN) {
    const table = at + SEGMENT_COUNT_AT + 1;
    at = table + (ogg[table - 1] ?? 0);
    for (const length of ogg.subarray(table, at)) {
      begun.push(...ogg.subarray(at, (at += length)));
      if (length === FULL_SEGMENT || at > ogg.length) continue;
      packets.push(Uint8Array.from(begun));
      begun = [];
    }
  }
  return packets.slice(HEADER_PACKETS);
}

export async function decodeOgg(
  ogg: Uint8Array,
  codec: Codec,
): Promise<Samples> {
  let length = 0;
  const pieces = packetsIn(ogg)
    .filter((packet) => samplesIn(packet) > 0)
    .map((packet) => {
      const offset = length;
      length += samplesIn(packet);
      return { offset, packet };
    });
  const sound = new Float32Array(length);
  const decoder = codec.decoder((samples, offset) =>
    sound.set(samples.subarray(0, length - offset), offset),
  );
  for (const piece of pieces) decoder.decode(piece);
  await decoder.finish();
  return sound;
}
