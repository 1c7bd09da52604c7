import { isExactSum, roundingError } from "../values/exact-sum.js";
import { LEAST_SQUARED, MOST_SQUARED, type Moments } from "../values/moments.js";
import { type SpreadKind, settleSpread, squareError } from "../values/settle.js";
import { MOMENTS } from "./binaries.js";
import { DOUBLE } from "./element.js";
import { vectorEnds } from "./ends.js";
import { BLOCK_BYTES, doublesOf, type Numbers } from "./numbers.js";
import { stage } from "./stage.js";

/** The most doubles that a kernel takes at once. assembly/moments.ts has the proof that rests on it. */
const MAX_DOUBLES = BLOCK_BYTES / 8;

/** How many numbers of a block are not NaN. */
export function countOrdered(block: Numbers): number {
  const { element, count } = block;
  if (!element.float) return count;
  const staged = element === DOUBLE && stage(MOMENTS, block);
  const done = staged ? count - (count % 2) : 0;
  let ordered = staged ? staged.kernels.present(staged.start, staged.start + 8 * done) : 0;
  const doubles = doublesOf(block);
  for (let i = done; i < count; i++) if (doubles[i] === doubles[i]) ordered++;
  return ordered;
}

/**
 * The variance or standard deviation of up to 8,192 doubles, with nothing allocated. It is NaN where
 * that is the answer, and also where doubles cannot settle it.
 */
export function shortSpread(
  doubles: Float64Array,
  length: number,
  skipsNaN: boolean,
  kind: SpreadKind,
): number {
  // Far from zero, most bits of the squares would cancel.
  const first = doubles[0];
  const pivot = Math.abs(doubles[length - 1] - first) * 1024 < Math.abs(first) ? first : 0;
  let count = 0;
  let size = 0;
  let sumHigh = 0;
  let sumLow = 0;
  let squaresHigh = 0;
  let squaresLow = 0;
  for (let i = 0; i < length; i++) {
    const item = doubles[i];
    if (item !== item && skipsNaN) continue;
    if (pivot !== 0 && !isExactSum(item, -pivot)) return NaN;
    const term = item - pivot;
    const sum = sumHigh + term;
    sumLow += roundingError(sumHigh, term, sum);
    sumHigh = sum;
    const square = term * term;
    const squares = squaresHigh + square;
    squaresLow += roundingError(squaresHigh, square, squares) + squareError(term, square);
    squaresHigh = squares;
    size += Math.abs(term);
    count++;
  }
  if (size === 0) return count > 1 ? 0 : NaN;
  // A low part adds up n errors, each below 2^-52 of the sum of the sizes, and rounds as often.
  const loss = (count + 1) * (count + 1) * 2 ** -104;
  return settleSpread(
    count,
    sumHigh,
    sumLow,
    size * loss,
    squaresHigh,
    squaresLow,
    squaresHigh * loss,
    kind,
  );
}

/** Adds blocks to some moments by SIMD, nearly exactly, and keeps a bound on what that loses. */
export class Estimate {
  private sumError = 0;
  private squaresError = 0;
  private leastPivot = Infinity;
  private greatestPivot = -Infinity;

  constructor(private readonly moments: Moments) {}

  /** How far off the sum of the squared deviations may be. */
  get error(): number {
    const { sumError, squaresError, moments } = this;
    if (sumError === 0) return 0;
    // An error in a block's sum counts by twice its pivot's distance from the mean.
    const mean = moments.sum.value() / moments.count;
    const reach =
      Math.max(this.greatestPivot - mean, mean - this.leastPivot) + Math.abs(mean) * 2 ** -50;
    return squaresError + (2 * reach + sumError) * sumError;
  }

  /** Adds the numbers of a block as far as the kernel can, and returns how many that is. */
  add(block: Numbers): number {
    if (block.element === DOUBLE && block.count % 2 === 0)
      return this.addDoubles(block) ? block.count : 0;
    const doubles = doublesOf(block);
    const { skipsNaN } = block;
    let done = 0;
    while (block.count - done > 1) {
      const count = Math.min(MAX_DOUBLES, block.count - done) & ~1;
      const numbers = doubles.subarray(done, done + count);
      if (!this.addDoubles({ numbers, element: DOUBLE, count, skipsNaN, copy: 0 })) break;
      done += count;
    }
    return done;
  }

  private addDoubles(block: Numbers): boolean {
    const staged = stage(MOMENTS, block);
    if (!staged) return false;
    const [low, high] = vectorEnds(block) as [number, number];
    const size = Math.max(-low, high);
    // With room for the grid, which lies up to 72 binades lower. NaN and the infinities fail here.
    const fits = size > LEAST_SQUARED * 2 ** 72 && size < MOST_SQUARED;
    if (!fits && size !== 0) return false;
    // Within a factor of two, a difference is exact.
    const pivot = high <= 2 * low || low >= 2 * high ? low : 0;
    const reach = Math.max(pivot - low, high - pivot);
    let grid = 2 ** (Math.ceil(Math.log2(reach)) - 20);
    if (grid * 2 ** 20 < reach) grid *= 2;
    const { kernels, start, end } = staged;
    const count = block.skipsNaN ? countOrdered(block) : block.count;
    const sums = [kernels.distances(start, end, pivot, grid, block.skipsNaN), kernels.part(0)];
    const squares = [kernels.part(1), kernels.part(2)];
    this.moments.addAround(pivot, count, sums, squares);
    this.sumError += count * grid * 2 ** -46;
    // |b(a + d)| ≤ g|a| + g², and Σ|a| ≤ √(nΣa²).
    this.squaresError += grid * (Math.sqrt(count * squares[0]) + count * grid) * 2 ** -45;
    this.leastPivot = Math.min(this.leastPivot, pivot);
    this.greatestPivot = Math.max(this.greatestPivot, pivot);
    return true;
  }
}
