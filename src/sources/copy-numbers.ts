// An array of numbers as blocks. No user code runs while it is copied, so the copy can go straight
// to where the kernels read it.
import { DOUBLE } from "../kernels/element.js";
import { BLOCK_BYTES, SHORT } from "../kernels/numbers.js";
import { markStaged, stagedDoubles } from "../kernels/stage.js";
import { Block } from "./block.js";
import { COPIES } from "./copy-numbers.copies.js";
import { copierTo } from "./copy-numbers.loop.js";
import { NumberLoops } from "./v8/number-loops.js";
import { read } from "./v8/read.js";
import type { Storage } from "./v8/storage.js";

export type Copier = ReturnType<typeof copierTo>;

/** The most numbers that are copied at a time. */
export const COPY_SIZE: number = BLOCK_BYTES / 8;

let loops: NumberLoops<Copier> | undefined;

/** The loop that may copy a long array that starts with a number, if any. */
export function copierFor(array: readonly unknown[], storage: Storage): Copier | undefined {
  if (typeof read(array, 0) !== "number") return undefined;
  const doubles = stagedDoubles();
  loops ??= new NumberLoops(
    copierTo(doubles),
    COPIES.map((copy) => copy(doubles)),
  );
  return loops.for(array, storage);
}

/** A block of `count` items, unless one is neither a number nor a null that is skipped. */
export function copyBlock(
  copy: Copier,
  array: readonly unknown[],
  position: number,
  count: number,
  skips: boolean,
): Block | undefined {
  const block = new Block(stagedDoubles(), DOUBLE, position, skips);
  markStaged(block);
  for (let done = 0; ; done++) {
    done = copy(array, position, done, count);
    if (done === count) break;
    loops?.spoil(copy);
    if (!skips || read(array, position + done) != null) return undefined;
    block.numbers[done] = NaN;
  }
  block.count = count;
  return block;
}

/** Copies all of a short array of any storage, if it has only numbers. A spread is faster than `read`. */
export function copyShort(array: readonly unknown[], size: number, doubles: Float64Array): boolean {
  return size < SHORT && Reflect.apply(copyArguments, doubles, array);
}

function copyArguments(this: Float64Array, ...items: unknown[]): boolean {
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item !== "number") return false;
    this[i] = item;
  }
  return true;
}
