import type { ExtremeReader } from "../kernels/extremes.js";

/**
 * The reader for an array that `isBareNumbers` has passed, and for a typed array where WebAssembly
 * is missing. An item that is no number counts as a NaN, even when those are skipped.
 */
export function plainReader(list: ArrayLike<unknown>, skip: boolean): ExtremeReader {
  return (start, end) => (direction) => extremeOf(list, start, end, direction, skip) * direction;
}

/** The greatest of the items times `sign`. */
function extremeOf(
  list: ArrayLike<unknown>,
  start: number,
  end: number,
  sign: number,
  skip: boolean,
): number {
  let best = -Infinity;
  // Eight at a time, the least that a step holds, spares most of the loop's checks, and `| 0` those
  // for overflow.
  for (let i = start | 0; i < end; i = (i + 8) | 0) {
    const a = list[i];
    const b = list[(i + 1) | 0];
    const c = list[(i + 2) | 0];
    const d = list[(i + 3) | 0];
    const e = list[(i + 4) | 0];
    const f = list[(i + 5) | 0];
    const g = list[(i + 6) | 0];
    const h = list[(i + 7) | 0];
    if (
      typeof a !== "number" ||
      typeof b !== "number" ||
      typeof c !== "number" ||
      typeof d !== "number" ||
      typeof e !== "number" ||
      typeof f !== "number" ||
      typeof g !== "number" ||
      typeof h !== "number"
    )
      return NaN;
    if (
      a * sign <= best &&
      b * sign <= best &&
      c * sign <= best &&
      d * sign <= best &&
      e * sign <= best &&
      f * sign <= best &&
      g * sign <= best &&
      h * sign <= best
    )
      continue;
    best = greater(best, a, sign, skip);
    best = greater(best, b, sign, skip);
    best = greater(best, c, sign, skip);
    best = greater(best, d, sign, skip);
    best = greater(best, e, sign, skip);
    best = greater(best, f, sign, skip);
    best = greater(best, g, sign, skip);
    best = greater(best, h, sign, skip);
  }
  return best;
}

/**
 * A NaN that is not skipped wins, and nothing beats it. The item is multiplied again here, so that
 * the loop need not keep eight products, which would cost it a fifth of its speed.
 */
function greater(best: number, item: number, sign: number, skip: boolean): number {
  return item * sign > best || (item !== item && !skip) ? item * sign : best;
}
