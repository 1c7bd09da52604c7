import type { TypedArray } from "../values/kinds.js";
import { EXTREMES } from "./binaries.js";
import type { Element } from "./element.js";
import { stage } from "./stage.js";

/** -1 seeks the least item, 1 the greatest. */
export type Direction = -1 | 1;

/**
 * Opens one or more whole steps of a list of numbers, at most a block, and returns what gives their
 * extreme: NaN if they hold one that counts, and the far infinity if every item is skipped.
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
    const address = staged.load(start * bytes, end * bytes);
    return (direction) => {
      const value = extreme(
        address,
        address + (end - start) * bytes,
        direction < 0,
        float ? skipNaN : unsigned,
      );
      // A kernel returns an unsigned item as signed. The arithmetic holds for bigints too.
      return unsigned && value < 0 ? (highest as number) - ~value : value;
    };
  };
}
