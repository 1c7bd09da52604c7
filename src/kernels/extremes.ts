import type { TypedArray } from "../values/kinds.js";
import { EXTREMES } from "./binaries.js";
import type { Element } from "./element.js";
import { STEP_BYTES, stage } from "./stage.js";

/** -1 seeks the least item, 1 the greatest. */
export type Direction = -1 | 1;

/**
 * Opens at most one block of a list of numbers, and returns what gives its extreme: NaN if it holds
 * one that counts, and the far infinity if every item is skipped.
 */
export type ExtremeReader = (
  start: number,
  end: number,
) => (direction: Direction) => number | bigint;

/** The reader for a typed array that the kernels serve. */
export function vectorReader(
  array: TypedArray,
  { kernel, bytes, float, unsigned, highest }: Element,
  skipNaN: boolean,
): ExtremeReader | undefined {
  const staged = stage(EXTREMES, array);
  if (!staged) return undefined;
  const extreme = staged.kernels[kernel];
  return (start, end) => {
    // A block that is too short for a kernel overlaps the one that was read before it.
    const to = Math.max(end * bytes, STEP_BYTES);
    const from = Math.min(start * bytes, to - STEP_BYTES);
    const address = staged.load(from, to);
    let flag = float ? skipNaN : unsigned;
    return (direction) => {
      const value = extreme(address, address + to - from, direction < 0, flag);
      // A block that holds no NaN need not be searched for one again.
      if (float) flag = value === value;
      // A kernel returns an unsigned item as signed. The arithmetic holds for bigints too.
      return unsigned && value < 0 ? (highest as number) - ~value : value;
    };
  };
}
