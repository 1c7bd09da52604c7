import { SHORT } from "../../kernels/numbers.js";
import { COPIES } from "./copy-numbers.copies.js";
import { copyNumbers } from "./copy-numbers.loop.js";
import { read } from "./read.js";
import { BOXED, type Storage, UNBOXED } from "./storage.js";

export type Copier = typeof copyNumbers;

/** So many integers in front make it likely that an unboxed array is stored as integers. */
const SAMPLE = 3;

let hasMetHole = false;

/** The loop that may copy an array's numbers, if any. Each sees one storage, and so stays fast. */
export function copierFor(
  array: readonly unknown[],
  size: number,
  storage: Storage,
): Copier | undefined {
  if (size >= 2 ** 31) return undefined;
  if (storage === BOXED) return copyNumbers;
  if (storage !== UNBOXED) return size < SHORT ? copyShort : undefined;
  for (let i = 0; i < SAMPLE; i++) {
    const item = read(array, i) as number;
    if ((item | 0) === item) continue;
    if (!hasMetHole) return copyUntilHole;
    return array.includes(undefined) ? undefined : COPIES[2];
  }
  return COPIES[0];
}

/**
 * A loop that has met a hole among doubles boxes every number from then on, and is five times
 * slower. To look for holes first costs a third more, so that begins once one has spoilt a loop.
 */
const copyUntilHole: Copier = (array, start, count, doubles) => {
  const isWhole = COPIES[1](array, start, count, doubles, false);
  hasMetHole ||= !isWhole;
  return isWhole;
};

/** For all of a short array, of any storage. V8 spreads one at half the cost of `read`. */
const copyShort: Copier = (array, start, _count, doubles) =>
  start === 0 && Reflect.apply(copyArguments, doubles, array);

function copyArguments(this: Float64Array, ...items: unknown[]): boolean {
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item !== "number") return false;
    this[i] = item;
  }
  return true;
}
