import type { Direction } from "../values/order.js";
import { EXTREMES } from "./binaries.js";
import { doublesOf, type Numbers } from "./numbers.js";
import { STEP_BYTES, stage } from "./stage.js";
import type { Kernels } from "./wasm.js";

/** What a kernel has found, or undefined where none serves. */
export type Found = number | bigint | undefined;

/**
 * A block's extreme, by SIMD: NaN if it holds one that counts, the far infinity if all are skipped,
 * and a zero of either sign.
 */
export function vectorExtreme(block: Numbers, direction: Direction): Found {
  const staged = stage(EXTREMES, block);
  if (!staged) return undefined;
  const { kernels, start, end } = staged;
  const ragged = (end - start) % STEP_BYTES;
  const most = runKernel(kernels, block, start, end - ragged, direction);
  if (ragged === 0) return most;
  // A kernel takes whole steps. Seeing an item twice does no harm, so the last one overlaps.
  return further(most, runKernel(kernels, block, end - STEP_BYTES, end, direction), direction);
}

function runKernel(
  kernels: Kernels,
  { element: { kernel, float, unsigned, highest }, skipsNaN }: Numbers,
  from: number,
  to: number,
  direction: Direction,
): number {
  const value = kernels[kernel](from, to, direction < 0, float ? skipsNaN : unsigned);
  // A kernel returns an unsigned item as signed. The arithmetic holds for bigints too.
  return unsigned && value < 0 ? (highest as number) - ~value : value;
}

/** The one of two extremes that wins. */
export function further(a: number, b: number, direction: Direction): number {
  return b !== b || (direction < 0 ? b < a : b > a) ? b : a;
}

/** The first or last index of what `vectorExtreme` has given, or -1 if all were skipped. */
export function vectorIndexOf(block: Numbers, value: number | bigint, last: boolean): number {
  const staged = stage(EXTREMES, block);
  return staged
    ? staged.kernels[block.element.indexKernel](staged.start, staged.end, value, last)
    : -1;
}

/** The index of a block's extreme by a plain loop, where a NaN wins, or -1 if all are skipped. */
export function plainIndexOf(block: Numbers, direction: Direction, last: boolean): number {
  const { count, skipsNaN } = block;
  const doubles = doublesOf(block);
  const step = last ? -1 : 1;
  let index = -1;
  let best = NaN;
  for (let left = count, i = last ? count - 1 : 0; left > 0; left--, i += step) {
    const item = doubles[i] * direction;
    if (item <= best) continue;
    if (item === item) {
      best = item;
      index = i;
    } else if (!skipsNaN) return i;
  }
  return index;
}
