import type { NumberArray, TypedArray } from "../values/kinds.js";
import { EXTREMES } from "./binaries.js";
import { asDoubles, PLAIN_BLOCK } from "./doubles.js";
import type { Element } from "./element.js";
import { BLOCK_BYTES, STEP_BYTES, stage } from "./stage.js";

/** -1 seeks the least item, 1 the greatest. */
export type Direction = -1 | 1;

/** Reads the extremes of a list of numbers, a block at a time. */
export interface ExtremeReader {
  /** The most items in a block. */
  readonly size: number;
  /**
   * Opens a block, and returns what gives its extreme: NaN if it holds one that counts, and an
   * infinity if every item is skipped.
   */
  open(start: number, end: number): (direction: Direction) => number | bigint;
}

/** Whether the kernels serve the extremes of this array. */
export function hasExtremeKernel(array: TypedArray): boolean {
  return stage(EXTREMES, array) !== undefined;
}

/** The reader for a typed array. Bigints have none where no kernel serves. */
export function typedReader(
  array: TypedArray,
  { kernel, bytes, float, unsigned, big, highest }: Element,
  skipNaN: boolean,
): ExtremeReader | undefined {
  const plain: ExtremeReader["open"] = (start, end) => (direction) =>
    plainExtreme(array as NumberArray, start, end, direction, skipNaN);
  const staged = stage(EXTREMES, array);
  if (!staged) return big ? undefined : { size: PLAIN_BLOCK, open: plain };
  const extreme = staged.kernels[kernel];
  return {
    size: BLOCK_BYTES / bytes,
    open(start, end) {
      // A block that is too short for a kernel overlaps the one that was read before it.
      const to = Math.max(end * bytes, STEP_BYTES);
      const from = Math.min(start * bytes, to - STEP_BYTES);
      const address = staged.load(from, to);
      return (direction) => {
        const value = extreme(
          address,
          address + to - from,
          direction < 0,
          float ? skipNaN : unsigned,
        );
        // A kernel only suspects a NaN, and it reads every integer as signed.
        if (value !== value) return plain(start, end)(direction);
        if (!unsigned || value >= 0) return value;
        return big ? BigInt.asUintN(64, BigInt(value)) : value + Number(highest) + 1;
      };
    },
  };
}

function plainExtreme(
  array: NumberArray,
  start: number,
  end: number,
  direction: Direction,
  skipNaN: boolean,
): number {
  let best = -Infinity;
  for (let at = start; at < end; at += PLAIN_BLOCK) {
    const count = Math.min(end - at, PLAIN_BLOCK);
    const items = asDoubles(array, at, at + count);
    for (let i = 0; i < count; i++) {
      const item = items[i] * direction;
      if (item <= best) continue;
      if (item === item) best = item;
      else if (!skipNaN) return item;
    }
  }
  return best * direction;
}
