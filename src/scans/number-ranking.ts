import { checkCollected, MAX_COLLECTED } from "../errors.js";
import { PLAIN_BLOCK } from "../kernels/doubles.js";
import { DECLINE } from "../protocol/symbols.js";
import { type BlockReader, blockReader } from "./number-blocks.js";
import type { Query } from "./query.js";
import { capacityFor } from "./ranking.js";
import type { Shortcut } from "./shortcut.js";

/**
 * `sorted` and top-k for a typed array, or an array of numbers. Equal numbers cannot be told apart,
 * so the engine's own unstable sort serves, and the zeros get their signs back afterwards.
 */
export function numberRanking(signOf: (query: Query) => -1 | 1): Shortcut {
  return (items, query) => {
    const read = blockReader(items, query);
    if (!read) return DECLINE;
    // One type stands for them all: each has `length`, `at` and `indexOf`.
    const list = items as Float64Array;
    const { length } = list;
    const limit = Math.min(query.n ?? length, length);
    if (limit > MAX_COLLECTED) {
      if (query.missing === "skip") checkCollected(query.name, countOrdered(read, length));
      return DECLINE;
    }
    const sign = signOf(query);
    const least = new LeastNumbers(limit, length);
    for (const start of blockStarts(length, limit < length)) {
      const count = Math.min(length - start, PLAIN_BLOCK);
      const block = read(start, start + count);
      if (!block) return DECLINE;
      least.offer(block, count, sign);
    }
    if (query.missing === "throw" && least.nans > 0) return DECLINE;
    const ranked = restore(least.sorted(), sign, list);
    if (!query.missing) while (ranked.length < limit) ranked.push(NaN);
    return ranked;
  };
}

/** How many items are sure to be numbers other than NaN. */
function countOrdered(read: BlockReader, length: number): number {
  let ordered = 0;
  for (const start of blockStarts(length, false)) {
    const count = Math.min(length - start, PLAIN_BLOCK);
    const block = read(start, start + count);
    for (let i = 0; block && i < count; i++) if (!Number.isNaN(block[i])) ordered++;
  }
  return ordered;
}

/** Keeps the least numbers of those offered, in the way of `RankingFold`. */
class LeastNumbers {
  nans = 0;
  private readonly kept: Float64Array;
  private size = 0;
  private bar = NaN;

  constructor(
    private readonly limit: number,
    length: number,
  ) {
    this.kept = new Float64Array(Math.min(capacityFor(limit), length));
  }

  offer(block: Float64Array, count: number, sign: number): void {
    const { kept } = this;
    let { bar } = this;
    for (let i = 0; i < count; i++) {
      const item = block[i] * sign;
      if (item >= bar) continue;
      if (item !== item) {
        this.nans++;
        continue;
      }
      if (this.size === kept.length) {
        this.size = this.limit;
        bar = this.bar = kept.sort()[this.limit - 1];
      }
      kept[this.size++] = item;
    }
  }

  sorted(): Float64Array {
    return this.kept.subarray(0, this.size).sort().subarray(0, this.limit);
  }
}

/**
 * Where each block starts. Scattered, they find a high bar early even in sorted data, where a walk
 * from one end would keep every item in turn.
 */
function* blockStarts(length: number, scattered: boolean): Generator<number> {
  const slots = 2 ** Math.max(0, Math.ceil(Math.log2(length / PLAIN_BLOCK)));
  // An odd stride visits every slot, and the golden ratio spreads the visits evenly.
  const stride = scattered ? (slots * 0.618) | 1 : 1;
  for (let visited = 0, slot = 0; visited < slots; visited++, slot = (slot + stride) % slots) {
    if (slot * PLAIN_BLOCK < length) yield slot * PLAIN_BLOCK;
  }
}

/** The items again, with the source's zeros in the source's order. */
function restore(scores: Float64Array, sign: number, list: Float64Array): number[] {
  const ranked: number[] = [];
  for (let i = 0, zero = -1; i < scores.length; i++) {
    if (scores[i] !== 0) ranked.push(scores[i] * sign);
    else {
      zero = list.indexOf(0, zero + 1);
      ranked.push(list.at(zero) as number);
    }
  }
  return ranked;
}
