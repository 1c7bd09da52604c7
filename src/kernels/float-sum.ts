import { ExactSum } from "../values/exact-sum.js";

/** No block holds more items than this. */
const N = 4096;

/** An offset is at least this many times as large as any item. */
export const HEADROOM: number = 4 * N;

/**
 * Sums one block with offset accumulators, skipping NaN if it is to be skipped. It writes the high
 * part, the low part, and a magnitude that no item exceeds (not finite if an item is not).
 */
export type BlockSum = (offset: number, parts: Float64Array) => void;

const parts = /* @__PURE__ */ new Float64Array(3);

/**
 * A sum of doubles that is taken a block at a time, at nearly the speed of the naive loop, with a
 * bound on its error. The bound nearly always proves the rounding right.
 *
 * A block has n ≤ N items, none larger than M. Each accumulator s starts at a power of two
 * σ ≥ 4NM, so it stays between σ/2 and 2σ, above every item x. Then `t = s + x` and
 * `r = x - (t - s)` split x without error (Dekker's FastTwoSum), and |r| ≤ 2^-53 σ.
 *
 * - The high part is the total of each s - σ. These are multiples of 2^-53 σ whose magnitudes add
 *   up to less than σ, so it is exact.
 * - The low part is the total of the r, in plain arithmetic. In any order that takes fewer than n
 *   inexact additions, each with a result below 2n 2^-53 σ, and so an error below 2n 2^-106 σ.
 *
 * So a block is off by less than n² 2^-105 σ. Both parts go into an exact total.
 */
export class FloatSum {
  readonly total: ExactSum = new ExactSum();
  private error = 0;
  private offset = 0;

  /** With `exact`, every block is refused. */
  constructor(private readonly exact: boolean) {}

  /** Adds a block, or returns false: then the caller must add its items to `total` one by one. */
  addBlock(count: number, sumBlock: BlockSum): boolean {
    if (this.exact) return false;
    sumBlock(this.offset, parts);
    const needed = HEADROOM * parts[2];
    if (!(needed <= this.offset)) {
      if (!(needed < 2 ** 1000)) return false;
      // The logarithm may round down. The room to spare also lets later blocks grow.
      this.offset = 2 ** (Math.ceil(Math.log2(needed)) + 1);
      sumBlock(this.offset, parts);
    }
    this.total.add(parts[0]);
    this.total.add(parts[1]);
    // If this underflows, so do the errors: they are whole multiples of the least double.
    this.error += count * count * 2 ** -105 * this.offset;
    return true;
  }

  /** The correctly rounded sum, or undefined if the error leaves the rounding in doubt. */
  settle(): number | undefined {
    const { total, error } = this;
    const sum = total.value();
    if (error === 0 || total.special !== 0) return sum;
    total.add(-sum);
    const rest = total.value();
    // The margin also covers the roundings in `error`, in `rest` and in the next line.
    const margin = 2 * error + Math.abs(rest) * 2 ** -50;
    return sum + (rest + margin) === sum && sum + (rest - margin) === sum ? sum : undefined;
  }
}

/** The correctly rounded sum of what `feed` adds. It is called again, exactly, in case of doubt. */
export function roundedSum(feed: (sum: FloatSum) => void, exact: boolean = false): number {
  const sum = new FloatSum(exact);
  feed(sum);
  return sum.settle() ?? roundedSum(feed, true);
}
