// The stream's binary frame: a kind byte, the transmission's number, an offset in samples, one Opus packet.

export const SAMPLE_RATE = 48_000;

const VOICE = 1;
const HEADER_BYTES = 9;

export interface VoiceFrame {
  transmission: number;
  /** Samples since the start of the transmission. */
  offset: number;
  packet: Uint8Array;
}

/** Frames carry the digits of the transmission's id: "x17" is 17. */
export function transmissionNumber(id: string): number {
  return Number(id.replace(/\D/g, ""));
}

export function encodeFrame(frame: VoiceFrame): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(HEADER_BYTES + frame.packet.length);
  const header = new DataView(bytes.buffer);
  header.setUint8(0, VOICE);
  header.setUint32(1, frame.transmission);
  header.setUint32(5, frame.offset);
  bytes.set(frame.packet, HEADER_BYTES);
  return bytes;
}

export function decodeFrame(bytes: ArrayBuffer): VoiceFrame | null {
  const header = new DataView(bytes);
  if (bytes.byteLength <= HEADER_BYTES || header.getUint8(0) !== VOICE) {
    return null;
  }
  return {
    transmission: header.getUint32(1),
    offset: header.getUint32(5),
    packet: new Uint8Array(bytes, HEADER_BYTES),
  };
}
