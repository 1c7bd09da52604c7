import { type Chunk, type Column, valuesOf } from "./column.js";

/**
 * What stands in for a null: zero, which changes no sum, or a copy of the run's first or last
 * item, which changes no extreme and loses the tie with its original.
 */
export type Filler = "zero" | "first" | "last";

/** Is given a run and its position in the column. The next run may overwrite it. */
type Visit = (run: Float64Array, position: number) => void;

/** Long enough to hide the cost of a call, and short enough to stay in the cache. */
const BLOCK = 8192;

/** Visits a readable column, in order, as typed arrays that are not empty and have no nulls. */
export function eachRun(column: Column, filler: Filler, visit: Visit): void {
  let position = 0;
  for (const chunk of column.data) {
    const { length, nullCount, nullBitmap } = chunk;
    if (nullCount > 0 && nullBitmap?.length)
      eachPatched(chunk, nullBitmap, position, filler, visit);
    else if (length > 0) visit(valuesOf(chunk), position);
    position += length;
  }
}

/** Copying a block and patching it costs less than a call for each stretch between two nulls. */
function eachPatched(
  chunk: Chunk,
  bitmap: Uint8Array,
  position: number,
  filler: Filler,
  visit: Visit,
): void {
  const { offset, length } = chunk;
  const values = valuesOf(chunk);
  const scratch = values.slice(0, BLOCK);
  const zero = (typeof values[0] === "bigint" ? 0n : 0) as number;
  for (let block = 0; block < length; block += BLOCK) {
    let start = block;
    let end = Math.min(block + BLOCK, length);
    while (start < end && !isSet(bitmap, offset + start)) start++;
    while (start < end && !isSet(bitmap, offset + end - 1)) end--;
    if (start === end) continue;
    const run = scratch.subarray(0, end - start);
    run.set(values.subarray(start, end));
    const standIn = filler === "zero" ? zero : values[filler === "first" ? start : end - 1];
    patch(run, bitmap, offset + start, standIn);
    visit(run, position + start);
  }
}

function isSet(bitmap: Uint8Array, bit: number): boolean {
  return (bitmap[bit >>> 3] & (1 << (bit & 7))) !== 0;
}

/** Overwrites the nulls of a run whose first item has the bit `from`. */
function patch(run: Float64Array, bitmap: Uint8Array, from: number, standIn: number): void {
  const { length } = run;
  for (let at = -(from & 7), byte = from >>> 3; at < length; at += 8, byte++) {
    for (let nulls = ~bitmap[byte] & 0xff; nulls !== 0; nulls &= nulls - 1) {
      const index = at + 31 - Math.clz32(nulls & -nulls);
      if (index >= 0 && index < length) run[index] = standIn;
    }
  }
}
