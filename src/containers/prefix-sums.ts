/** Running totals of the lengths of blocks (a Fenwick tree). Each method costs O(log blocks). */
export class PrefixSums {
  /** Cell i holds the total of the `i & -i` blocks that end with block i - 1. */
  readonly #cells: Uint32Array;

  constructor(blocks: readonly { readonly length: number }[]) {
    const cells = new Uint32Array(blocks.length + 1);
    for (let i = 1; i < cells.length; i++) {
      cells[i] += blocks[i - 1].length;
      if (i + (i & -i) < cells.length) cells[i + (i & -i)] += cells[i];
    }
    this.#cells = cells;
  }

  add(block: number, change: number): void {
    for (let i = block + 1; i < this.#cells.length; i += i & -i) this.#cells[i] += change;
  }

  /** How many items come before a block. */
  before(block: number): number {
    let total = 0;
    for (let i = block; i > 0; i -= i & -i) total += this.#cells[i];
    return total;
  }

  /** The block that holds a position, and the offset in it. */
  locate(position: number): [block: number, offset: number] {
    const cells = this.#cells;
    let block = 0;
    let offset = position;
    for (let stride = 1 << (31 - Math.clz32(cells.length)); stride > 0; stride >>= 1) {
      if (block + stride < cells.length && cells[block + stride] <= offset) {
        block += stride;
        offset -= cells[block];
      }
    }
    return [block, offset];
  }
}
