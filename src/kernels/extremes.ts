import type { NumberArray, TypedArray } from "../values/kinds.js";
import { EXTREMES } from "./binaries.js";
import type { Element } from "./element.js";
import { asDoubles, BLOCK_BYTES, PLAIN_BLOCK, STEP_BYTES, type Stage, stage } from "./stage.js";

/** -1 seeks the least item, 1 the greatest. */
export type Direction = -1 | 1;

/** The search for one extreme of a typed array. */
export interface Search {
  readonly direction: Direction;
  /** The best value so far. It is NaN once a NaN that counts has been seen. */
  value: number | bigint;
  /** The index from which that value's winning place is the next one, in the order of the walk. */
  from: number;
}

/** Whether the kernels serve the extremes of this array. */
export function hasExtremeKernel(array: TypedArray): boolean {
  return stage(EXTREMES, array) !== undefined;
}

/**
 * Finds the extremes of an array that is not empty, in one pass. It walks from the back if the
 * last of equal items wins, so that it may stop at a value that nothing can beat.
 *
 * @returns One search for each direction, or undefined for bigints that no kernel serves.
 */
export function findExtremes(
  array: TypedArray,
  element: Element,
  directions: readonly Direction[],
  last: boolean,
  skipNaN: boolean,
): Search[] | undefined {
  const staged = stage(EXTREMES, array);
  if (!staged && element.big) return undefined;
  const { length } = array;
  const { bytes, lowest, highest, float } = element;
  const block = staged ? BLOCK_BYTES / bytes : PLAIN_BLOCK;
  const searches = directions.map((direction): Search => {
    return { direction, value: direction > 0 ? lowest : highest, from: last ? length - 1 : 0 };
  });
  for (let done = 0, open = true; open && done < length; done += block) {
    const size = Math.min(length - done, block);
    const edge = last ? length - 1 - done : done;
    // A last block that is too short for a kernel overlaps the one before it.
    const span = staged ? Math.max(size, STEP_BYTES / bytes) : size;
    const start = last ? length - done - size : done + size - span;
    const address = staged ? staged.load(start * bytes, (start + span) * bytes) : 0;
    open = false;
    for (const search of searches) {
      const { direction } = search;
      let value = staged ? vectorExtreme(staged, address, span, element, direction, skipNaN) : NaN;
      // The plain loop also settles a kernel's suspicion of NaN.
      if (value !== value) {
        value = plainExtreme(array as NumberArray, start, start + span, direction, skipNaN);
      }
      if (!(direction > 0 ? value <= search.value : value >= search.value)) {
        search.value = value;
        search.from = edge;
      }
      open ||= float ? value === value : search.value !== (direction > 0 ? highest : lowest);
    }
  }
  return searches;
}

/** The index of the item that a search found, or -1 if every item was skipped. */
export function locate(array: TypedArray, { value, from }: Search, last: boolean): number {
  // The cast joins the signatures of the eleven kinds.
  const items = array as Float64Array;
  if (value === value) return items[last ? "lastIndexOf" : "indexOf"](value as number, from);
  let index = from;
  while (items[index] === items[index] && items[index] !== undefined) index += last ? -1 : 1;
  return index;
}

function vectorExtreme(
  { kernels }: Stage,
  address: number,
  count: number,
  { kernel, bytes, float, unsigned, highest }: Element,
  direction: Direction,
  skipNaN: boolean,
): number | bigint {
  const end = address + count * bytes;
  const value = kernels[kernel](address, end, direction < 0, float ? skipNaN : unsigned);
  if (!unsigned || value >= 0) return value;
  return typeof value === "bigint" ? BigInt.asUintN(64, value) : value + Number(highest) + 1;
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
