import { type ExactSum, isExactSum, roundingError } from "../values/exact-sum.js";
import type { NumberArray } from "../values/kinds.js";
import { settleQuotient } from "../values/settle.js";
import { SUMS } from "./binaries.js";
import { doublesOf, type Numbers } from "./numbers.js";
import { SCRATCH_AT, STEP_BYTES, stage, stagingArena } from "./stage.js";
import type { Arena, Kernels } from "./wasm.js";

/** The most that a kernel may add at once. assembly/sums.ts has the proof that rests on it. */
const SUM_BYTES = 16384;

/** Up to this many items, `shortSum` is done before the kernel would be. */
export const FEW_TERMS = 128;

/**
 * The correctly rounded sum or mean of `count` doubles, with nothing allocated. It is NaN if an item
 * that counts is not finite, or if the sum needs more than the two doubles that hold it here.
 */
export function shortSum(
  doubles: Float64Array,
  count: number,
  skipsNaN: boolean,
  averages: boolean,
): number {
  let terms = 0;
  let high = 0;
  let low = 0;
  for (let i = 0; i < count; i++) {
    const item = doubles[i];
    if (item !== item && skipsNaN) continue;
    const sum = high + item;
    const error = roundingError(high, item, sum);
    if (!isExactSum(low, error)) return NaN;
    high = sum;
    low += error;
    terms++;
  }
  return averages ? settleQuotient(high, low, 0, terms) : high + low;
}

/** Adds a block of numbers to an exact sum. */
export function addNumbers(total: ExactSum, block: Numbers): void {
  // Nothing can change a NaN.
  if (Number.isNaN(total.special)) return;
  const { kernel, bytes, float, unsigned } = block.element;
  const staged = stage(SUMS, block);
  if (!staged) {
    addEach(total, doublesOf(block), 0, block.count, block.skipsNaN);
    return;
  }
  const { kernels, start, end } = staged;
  const whole = end - ((end - start) % STEP_BYTES);
  for (let from = start; from < whole; from += SUM_BYTES) {
    const to = Math.min(from + SUM_BYTES, whole);
    const high = kernels[kernel](from, to, float ? block.skipsNaN : unsigned);
    if (!float || kernels.exact()) {
      total.add(high);
      total.add(kernels.low());
    } else addWide(total, block, (from - start) / bytes, (to - from) / bytes, high === high);
  }
  if (whole < end) addWide(total, block, (whole - start) / bytes, (end - whole) / bytes, false);
}

let scratch: Float64Array | undefined;

/** Adds what no single pass of a kernel could: in layers if `peels`, or else one by one. */
function addWide(total: ExactSum, block: Numbers, at: number, count: number, peels: boolean): void {
  // A kernel has run, so there are both.
  const arena = stagingArena() as Arena;
  const { peel, exact, low } = arena.kernels(SUMS) as Kernels;
  scratch ??= new Float64Array(arena.buffer, SCRATCH_AT, SUM_BYTES / 4);
  scratch.set((block.numbers as NumberArray).subarray(at, at + count));
  if (!peels) {
    addEach(total, scratch, 0, count, block.skipsNaN);
    return;
  }
  do total.add(peel(SCRATCH_AT, SCRATCH_AT + 8 * count, block.skipsNaN));
  while (!exact());
  total.add(low());
}

function addEach(
  total: ExactSum,
  doubles: Float64Array,
  start: number,
  end: number,
  skipsNaN: boolean,
): void {
  for (let i = start; i < end; i++) {
    const item = doubles[i];
    if (item === item || !skipsNaN) total.add(item);
  }
}

/** The sum of a block of bigints. */
export function sumBigints(block: Numbers): bigint {
  const staged = stage(SUMS, block);
  let total = 0n;
  let done = 0;
  if (staged) {
    const { kernels, start, end } = staged;
    const whole = end - ((end - start) % STEP_BYTES);
    for (let from = start; from < whole; from += SUM_BYTES) {
      const high = kernels.n8(from, Math.min(from + SUM_BYTES, whole), block.element.unsigned);
      total += (BigInt(high) << 32n) + BigInt(kernels.low());
    }
    done = (whole - start) / 8;
  }
  for (let i = done; i < block.count; i++) total += block.numbers[i] as bigint;
  return total;
}
