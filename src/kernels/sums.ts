import type { ExactSum } from "../values/exact-sum.js";
import type { NumberArray, TypedArray } from "../values/kinds.js";
import { SUMS } from "./binaries.js";
import { asDoubles, PLAIN_BLOCK } from "./doubles.js";
import type { Element } from "./element.js";
import type { FloatSum } from "./float-sum.js";
import { STEP_BYTES, stage } from "./stage.js";

/** The most that a kernel may add at once: `FloatSum`'s bound and the integer lanes rest on it. */
const SUM_BYTES = 16384;

/** Adds a typed array of numbers to a sum. */
export function addNumbers(
  sum: FloatSum,
  array: NumberArray,
  { kernel, bytes, float, unsigned }: Element,
  skipNaN: boolean,
): void {
  const { total } = sum;
  const staged = stage(SUMS, array);
  let done = 0;
  if (staged) {
    const { [kernel]: add, low, largest } = staged.kernels;
    done = eachBlock(array, bytes, (start, end) => {
      // Nothing that follows can change a NaN.
      if (Number.isNaN(total.special)) return;
      const from = staged.load(start, end);
      const to = from + end - start;
      if (!float) {
        add(from, to, unsigned);
        total.add(low());
        return;
      }
      const added = sum.addBlock((end - start) / bytes, (offset, parts) => {
        parts[0] = add(from, to, skipNaN, offset);
        parts[1] = low();
        parts[2] = largest();
      });
      if (!added) addEach(total, array, start / bytes, end / bytes, skipNaN);
    });
  }
  addEach(total, array, done, array.length, skipNaN);
}

/** The sum of a typed array of bigints. */
export function sumBigInts(
  array: BigInt64Array | BigUint64Array,
  { kernel, bytes, unsigned }: Element,
): bigint {
  const staged = stage(SUMS, array);
  let total = 0n;
  let done = 0;
  if (staged) {
    const { [kernel]: add, low } = staged.kernels;
    done = eachBlock(array, bytes, (start, end) => {
      const from = staged.load(start, end);
      total += (BigInt(add(from, from + end - start, unsigned)) << 32n) + BigInt(low());
    });
  }
  for (let i = done; i < array.length; i++) total += array[i];
  return total;
}

/** Visits the byte range of each block of whole steps, and returns how many items those hold. */
function eachBlock(
  array: TypedArray,
  bytes: number,
  visit: (start: number, end: number) => void,
): number {
  const whole = array.length * bytes - ((array.length * bytes) % STEP_BYTES);
  for (let start = 0; start < whole; start += SUM_BYTES) {
    visit(start, Math.min(start + SUM_BYTES, whole));
  }
  return whole / bytes;
}

function addEach(
  total: ExactSum,
  array: NumberArray,
  start: number,
  end: number,
  skipNaN: boolean,
): void {
  for (let at = start; at < end; at += PLAIN_BLOCK) {
    const count = Math.min(end - at, PLAIN_BLOCK);
    const items = asDoubles(array, at, at + count);
    for (let i = 0; i < count; i++) {
      const item = items[i];
      if (item === item || !skipNaN) total.add(item);
    }
  }
}
