// Puts the packets of one transmission back in order, and fills in for those that come too late.
import { SAMPLE_RATE } from "./frames";
import { fillerLike, samplesIn } from "./opus";

export interface Piece {
  offset: number;
  packet: Uint8Array;
}

/** A first packet this near the start has overtaken the others. A later one is a late entry. */
const NEAR_START = 0.2 * SAMPLE_RATE;
/** Concealment that goes on longer than this sounds worse than silence. */
const MOST_FILLERS = 5;

export class Reorder {
  #next: number | null = null;
  #held: Piece[] = [];
  #fillers = 0;

  /** The offset of a packet that others are waiting behind, if any are. */
  get awaited(): number | null {
    return this.#held.length > 0 ? this.#next : null;
  }

  add(piece: Piece): void {
    const { offset, packet } = piece;
    if (samplesIn(packet) === 0) return;
    this.#next ??= offset <= NEAR_START ? 0 : offset;
    const known = this.#held.some((held) => held.offset === offset);
    if (offset < this.#next || known) return;
    this.#held.push(piece);
    this.#held.sort((a, b) => a.offset - b.offset);
  }

  /** All that can be decoded now. A missing packet is waited for until it is `overdue`. */
  take(overdue: (offset: number) => boolean): Piece[] {
    const ready: Piece[] = [];
    for (let first = this.#held[0]; first; first = this.#held[0]) {
      const next = this.#next ?? first.offset;
      const gap = first.offset - next;
      if (gap > 0 && !overdue(next)) break;
      const filler = fillerLike(first.packet);
      const fills = gap >= samplesIn(filler) && this.#fillers < MOST_FILLERS;
      const piece = fills ? { offset: next, packet: filler } : first;
      if (!fills) this.#held.shift();
      this.#fillers = fills ? this.#fillers + 1 : 0;
      this.#next = piece.offset + samplesIn(piece.packet);
      ready.push(piece);
    }
    return ready;
  }
}
