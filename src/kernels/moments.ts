import { LEAST_SQUARED, MOST_SQUARED, type Moments } from "../values/moments.js";
import { MOMENTS } from "./binaries.js";
import { DOUBLE } from "./element.js";
import { vectorEnds } from "./ends.js";
import { BLOCK_BYTES, doublesOf, type Numbers } from "./numbers.js";
import { SCRATCH_AT, type Stage, stage, stagingArena } from "./stage.js";
import type { Arena } from "./wasm.js";

/** The most doubles that each kernel takes at once. assembly/moments.ts has the proofs that rest on these. */
const MAX_DOUBLES = BLOCK_BYTES / 8;
const MAX_EXACT = 1024;

/** After so many blocks that did not fit the scale of the one before, each is measured first. */
const MAX_MISSES = 4;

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

/** Adds a block of numbers to some moments: through an estimate if one is given, and else exactly. */
export function addMoments(moments: Moments, block: Numbers, estimate: Estimate | undefined): void {
  const { count, skipsNaN } = block;
  const doubles = doublesOf(block);
  if (block.element === DOUBLE) {
    const done = estimate?.add(block) || addExactly(moments, block);
    if (done < count) moments.addAll(doubles, done, count, skipsNaN);
    return;
  }
  for (let at = 0; at < count; at += MAX_DOUBLES) {
    const numbers = doubles.subarray(at, Math.min(at + MAX_DOUBLES, count));
    const piece = { numbers, element: DOUBLE, count: numbers.length, skipsNaN, copy: 0 };
    addMoments(moments, piece, estimate);
  }
}

let scratch: Float64Array | undefined;

/** Adds doubles as far as the kernel can, and returns how many that is. */
function addExactly(moments: Moments, block: Numbers): number {
  // Only the staging area has room for the kernel to write.
  const staged = stage(MOMENTS, block.home ? { ...block, home: undefined } : block);
  if (!staged) return 0;
  const { kernels, start } = staged;
  const even = block.count & ~1;
  scratch ??= new Float64Array((stagingArena() as Arena).buffer, SCRATCH_AT, 9 + MAX_EXACT);
  for (let done = 0; done < even; done += MAX_EXACT) {
    const count = Math.min(MAX_EXACT, even - done);
    const from = start + 8 * done;
    const size = kernels.binade(from, from + 8 * count);
    if (!fits(size)) return done;
    const left = kernels.pieces(from, from + 8 * count, (size || 1) * 2 ** -20, SCRATCH_AT);
    const squares = [scratch[3], scratch[4], scratch[5], scratch[6], scratch[7], scratch[8]];
    moments.addAround(0, count - left, [scratch[0], scratch[1], scratch[2]], squares);
    if (left > 0) moments.addAll(scratch, 9, 9 + left, block.skipsNaN);
  }
  return even;
}

/** Whether items of this size leave room for a grid, which lies up to 72 binades lower. */
function fits(size: number): boolean {
  return size === 0 || (size > LEAST_SQUARED * 2 ** 72 && size < MOST_SQUARED);
}

/** Adds blocks to some moments by SIMD, nearly exactly, and keeps a bound on what that loses. */
export class Estimate {
  private sumError = 0;
  private squaresError = 0;
  private leastPivot = Infinity;
  private greatestPivot = -Infinity;
  /** The scale of the last block, which is likely to suit the next. */
  private pivot = 0;
  private grid = 0;
  private misses = 0;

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

  /** Adds a block of doubles as far as the kernel can, and returns how many that is. */
  add(block: Numbers): number {
    const staged = stage(MOMENTS, block);
    if (!staged) return 0;
    const even = block.count & ~1;
    if (this.grid > 0 && this.misses < MAX_MISSES) {
      if (this.addOnScale(staged, even, block.skipsNaN, true)) return even;
      this.misses++;
    }
    const [low, high] = vectorEnds(block) as [number, number];
    // NaN and the infinities fail here.
    if (!fits(Math.max(-low, high))) return 0;
    // Within a factor of two, a difference is exact.
    this.pivot = high <= 2 * low || low >= 2 * high ? low : 0;
    const reach = Math.max(this.pivot - low, high - this.pivot);
    this.grid = 2 ** (Math.ceil(Math.log2(reach)) - 19);
    return this.addOnScale(staged, even, block.skipsNaN, false) ? even : 0;
  }

  /** On a scale that was measured, no distance exceeds 2^19 grids by more than a rounding. */
  private addOnScale(
    { kernels, start }: Stage,
    length: number,
    skipsNaN: boolean,
    isGuessed: boolean,
  ): boolean {
    const { pivot, grid } = this;
    const end = start + 8 * length;
    const sums = [kernels.distances(start, end, pivot, grid, skipsNaN), kernels.part(0)];
    const squares = [kernels.part(1), kernels.part(2)];
    const root = Math.sqrt(squares[0]);
    if (isGuessed) {
      // The coarse sums must be exact and hold most of the bits, and each distance must be exact.
      if (!(root < grid * 2 ** 26 && root > grid * 2 ** 19)) return false;
      if (pivot !== 0 && 3 * root > Math.abs(pivot)) return false;
    }
    const count = skipsNaN ? kernels.present(start, end) : length;
    this.moments.addAround(pivot, count, sums, squares);
    this.sumError += count * grid * 2 ** -46;
    // |b(a + d)| ≤ g|a| + g², and Σ|a| ≤ √(nΣa²).
    this.squaresError += grid * (Math.sqrt(count) * root + count * grid) * 2 ** -45;
    this.leastPivot = Math.min(this.leastPivot, pivot);
    this.greatestPivot = Math.max(this.greatestPivot, pivot);
    return true;
  }
}
