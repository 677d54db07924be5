// What the first bytes of an Opus packet say about it (RFC 6716, section 3.1).

const SILK = [480, 960, 1920, 2880];
const HYBRID = [480, 960];
const CELT = [120, 240, 480, 960];
const FRAME_SAMPLES_BY_CONFIG = [
  [SILK, SILK, SILK],
  [HYBRID, HYBRID],
  [CELT, CELT, CELT, CELT],
].flat(2);

/** How long the packet plays, at 48 kHz. Zero if it is too short to say. */
export function samplesIn([toc, count = 0]: Uint8Array): number {
  if (toc === undefined) return 0;
  const frames = [1, 2, 2, count & 0x3f][toc & 3] ?? 0;
  return frames * (FRAME_SAMPLES_BY_CONFIG[toc >> 3] ?? 0);
}

/** One empty frame of the same kind. WebCodecs has no call for a lost packet, but a decoder conceals this. */
export function fillerLike([toc = 0]: Uint8Array): Uint8Array {
  return Uint8Array.of(toc & 0xfc);
}
