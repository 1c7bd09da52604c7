import { checkCollected, MAX_COLLECTED } from "../errors.js";
import { asDoubles, PLAIN_BLOCK } from "../kernels/doubles.js";
import { DECLINE } from "../protocol/symbols.js";
import { LeastNumbers } from "./least-numbers.js";
import type { Query } from "./query.js";
import { isBareNumbers, kernelElement, type Shortcut } from "./shortcut.js";

/** A stretch of an array of numbers, or of a copy that the next block overwrites. */
type Block = [items: ArrayLike<unknown>, start: number, end: number];

/**
 * `sorted` and top-k for a typed array, or an array of numbers. Equal numbers cannot be told apart,
 * so the engine's own unstable sort serves, and the zeros get their signs back afterwards.
 */
export function numberRanking(signOf: (query: Query) => -1 | 1): Shortcut {
  return (items, query) => {
    if (kernelElement(items, query)?.big !== false && !isBareNumbers(items, query)) return DECLINE;
    // One type stands for them all: each has `length`, `at` and `indexOf`.
    const list = items as Float64Array;
    const { length } = list;
    const limit = Math.min(query.n ?? length, length);
    if (limit > MAX_COLLECTED) {
      if (query.missing === "skip") checkCollected(query.name, countOrdered(list));
      return DECLINE;
    }
    const sign = signOf(query);
    const least = new LeastNumbers(limit, length);
    for (const [block, start, end] of blocksOf(list, limit < length)) {
      if (!least.offer(block, start, end, sign)) return DECLINE;
    }
    if (query.missing === "throw" && least.nans > 0) return DECLINE;
    const ranked = restore(least.sorted(), sign, list);
    if (!query.missing) while (ranked.length < limit) ranked.push(NaN);
    return ranked;
  };
}

/** How many items are sure to be numbers other than NaN. */
function countOrdered(list: Float64Array): number {
  let ordered = 0;
  for (const [items, start, end] of blocksOf(list, false)) {
    for (let i = start; i < end; i++) {
      const item = items[i];
      if (typeof item === "number" && item === item) ordered++;
    }
  }
  return ordered;
}

/**
 * Scattered, with the last one first, the blocks give a high bar early even in sorted data, where a
 * walk from one end would keep every item in turn.
 */
function* blocksOf(list: Float64Array, scattered: boolean): Generator<Block> {
  const blocks = Math.ceil(list.length / PLAIN_BLOCK);
  const slots = 2 ** Math.ceil(Math.log2(blocks));
  // An odd stride visits every slot, and the golden ratio spreads the visits evenly.
  const [first, stride] = scattered ? [blocks - 1, (slots * 0.618) | 1] : [0, 1];
  for (let visit = 0; visit < slots; visit++) {
    const start = ((first + visit * stride) % slots) * PLAIN_BLOCK;
    const end = Math.min(start + PLAIN_BLOCK, list.length);
    if (start >= end) continue;
    yield Array.isArray(list) ? [list, start, end] : [asDoubles(list, start, end), 0, end - start];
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
