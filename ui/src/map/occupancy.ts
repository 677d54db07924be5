// Which parts of the screen are taken, so that a label is dropped rather than drawn over another thing.

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

const CELL_PX = 64;
const ROW_STRIDE = 4096;

function overlap(a: Box, b: Box): boolean {
  return (
    a.left < b.left + b.width &&
    b.left < a.left + a.width &&
    a.top < b.top + b.height &&
    b.top < a.top + a.height
  );
}

function cellsUnder({ left, top, width, height }: Box): number[] {
  const cells = [];
  for (let y = Math.floor(top / CELL_PX); y * CELL_PX <= top + height; y++) {
    for (let x = Math.floor(left / CELL_PX); x * CELL_PX <= left + width; x++) {
      cells.push(y * ROW_STRIDE + x);
    }
  }
  return cells;
}

export class Occupancy {
  #cells = new Map<number, Box[]>();

  take(box: Box): void {
    for (const cell of cellsUnder(box)) {
      const boxes = this.#cells.get(cell);
      if (boxes) boxes.push(box);
      else this.#cells.set(cell, [box]);
    }
  }

  isFree(box: Box): boolean {
    return !cellsUnder(box).some((cell) =>
      this.#cells.get(cell)?.some((taken) => overlap(taken, box)),
    );
  }
}
