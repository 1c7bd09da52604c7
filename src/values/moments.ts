import { type Dyadic, dyadic, minus, plus, roundQuotient, roundRoot, times } from "./dyadic.js";
import { ExactSum, isExactSum, roundingError } from "./exact-sum.js";
import {
  productError,
  type SpreadKind,
  settleQuotient,
  settleSpread,
  squareError,
} from "./settle.js";

/** Between these magnitudes, a square is exactly the sum of two doubles. */
export const LEAST_SQUARED: number = 2 ** -450;
export const MOST_SQUARED: number = 2 ** 450;

/** The exact value of a sum whose terms are all finite. */
export function exactly(sum: ExactSum): Dyadic {
  let total = plus(dyadic(sum.high), dyadic(sum.low));
  for (const [digit, exponent] of sum.spilt())
    total = plus(total, { digits: BigInt(digit), exponent });
  return total;
}

/** The double nearest to an exact sum over a positive integer. */
export function divideSum(sum: ExactSum, divisor: number): number {
  if (sum.special !== 0) return sum.special;
  const settled = settleQuotient(sum.high, sum.low, sum.slack, divisor);
  if (settled === settled) return settled;
  sum.tighten();
  return roundQuotient(exactly(sum), BigInt(divisor));
}

/** nΣx² - (Σx)², which is n times the sum of the squared deviations. */
export function scatterOf(count: bigint, sum: Dyadic, squares: Dyadic): Dyadic {
  return minus(times(dyadic(count), squares), times(sum, sum));
}

/** The variance or standard deviation of one term or more, whose `scatterOf` is `scatter / scale`. */
export function roundSpread(
  count: bigint,
  scatter: Dyadic,
  { population, root }: SpreadKind,
  scale: bigint = 1n,
): number {
  const divisor = scale * count * (population ? count : count - 1n);
  return divisor === 0n ? NaN : (root ? roundRoot : roundQuotient)(scatter, divisor);
}

/** The count, the exact sum and the exact sum of squares of some numbers. Each can leave again. */
export class Moments {
  count = 0;
  readonly sum: ExactSum = new ExactSum();
  /** The rounded squares and their errors lie 53 bits apart, and one sum would spill at each term. */
  private readonly squares = new ExactSum();
  private readonly squareErrors = new ExactSum();
  /** The squares that no two doubles can hold. */
  private farSquares: Dyadic | undefined = undefined;

  /** A `sign` of -1 takes a term out. */
  add(term: number, sign: 1 | -1): void {
    this.count += sign;
    if (sign > 0) this.sum.add(term);
    else this.sum.remove(term);
    const size = Math.abs(term);
    if (size > LEAST_SQUARED && size < MOST_SQUARED) {
      const square = term * term;
      this.squares.add(square * sign);
      this.squareErrors.add(squareError(term, square) * sign);
    } else if (size > 0 && size < Infinity) this.addFar(term, sign);
  }

  /**
   * `add` for many doubles, at a quarter of the cost. Each sum stays in two local variables until
   * they cannot hold it.
   */
  addAll(doubles: Float64Array, start: number, end: number, skipsNaN: boolean): void {
    for (let i = start; i < end; i++) {
      i = this.addWhileExact(doubles, i, end);
      if (i < end && !(skipsNaN && Number.isNaN(doubles[i]))) this.add(doubles[i], 1);
    }
  }

  /**
   * Adds `count` terms, given the sum of their distances from `pivot` and that of the squares of
   * those, each in two parts. Every product of two of these must be exactly the sum of two doubles.
   */
  addAround(
    pivot: number,
    count: number,
    sums: readonly number[],
    squares: readonly number[],
  ): void {
    this.count += count;
    for (const part of sums) this.sum.add(part);
    for (const part of squares) this.squares.add(part);
    if (pivot === 0) return;
    addProduct(this.sum, count, pivot);
    addProduct(this.squares, count, pivot * pivot);
    addProduct(this.squares, count, squareError(pivot, pivot * pivot));
    for (const part of sums) addProduct(this.squares, 2 * pivot, part);
  }

  /**
   * The variance or standard deviation of one term or more. Where the sum of their squared deviations
   * may be off by `error`, it is undefined unless that cannot matter.
   */
  spread(kind: SpreadKind, error: number): number | undefined {
    const { count, sum, squares, squareErrors, farSquares } = this;
    if (sum.special !== 0 || (count === 1 && !kind.population)) return NaN;
    if (!farSquares) {
      const low = squares.low + squareErrors.high + squareErrors.low;
      const size = Math.abs(squares.low) + Math.abs(squareErrors.high) + Math.abs(squareErrors.low);
      const slack = error + squares.slack + squareErrors.slack + size * 2 ** -51;
      const settled = settleSpread(
        count,
        sum.high,
        sum.low,
        sum.slack,
        squares.high,
        low,
        slack,
        kind,
      );
      if (settled === settled) return settled;
    }
    return this.exactSpread(kind, error);
  }

  private addWhileExact(doubles: Float64Array, start: number, end: number): number {
    let high = 0;
    let low = 0;
    let squaresHigh = 0;
    let squaresLow = 0;
    let errorsHigh = 0;
    let errorsLow = 0;
    let i = start;
    for (; i < end; i++) {
      const term = doubles[i];
      const size = Math.abs(term);
      if (!(size < MOST_SQUARED && (size > LEAST_SQUARED || size === 0))) break;
      const square = term * term;
      const error = squareError(term, square);
      const sumLoss = roundingError(high, term, high + term);
      const squareLoss = roundingError(squaresHigh, square, squaresHigh + square);
      const errorLoss = roundingError(errorsHigh, error, errorsHigh + error);
      if (!isExactSum(low, sumLoss) || !isExactSum(squaresLow, squareLoss)) break;
      if (!isExactSum(errorsLow, errorLoss)) break;
      high += term;
      low += sumLoss;
      squaresHigh += square;
      squaresLow += squareLoss;
      errorsHigh += error;
      errorsLow += errorLoss;
    }
    this.count += i - start;
    this.sum.add(high);
    this.sum.add(low);
    this.squares.add(squaresHigh);
    this.squares.add(squaresLow);
    this.squareErrors.add(errorsHigh);
    this.squareErrors.add(errorsLow);
    return i;
  }

  private exactSpread(kind: SpreadKind, error: number): number | undefined {
    const { sum, squares, squareErrors, farSquares = dyadic(0) } = this;
    for (const part of [sum, squares, squareErrors]) part.tighten();
    const count = BigInt(this.count);
    const allSquares = plus(plus(exactly(squares), exactly(squareErrors)), farSquares);
    const scatter = scatterOf(count, exactly(sum), allSquares);
    if (error === 0) return roundSpread(count, scatter, kind);
    const margin = times(dyadic(count), dyadic(error));
    const least = minus(scatter, margin);
    if (least.digits < 0n) return undefined;
    const spread = roundSpread(count, least, kind);
    return spread === roundSpread(count, plus(scatter, margin), kind) ? spread : undefined;
  }

  private addFar(term: number, sign: 1 | -1): void {
    const total = plus(this.farSquares ?? dyadic(0), times(dyadic(term), dyadic(term * sign)));
    this.farSquares = total.digits === 0n ? undefined : total;
  }
}

/** Adds `a * b` without error, unless that overflows or underflows. */
function addProduct(sum: ExactSum, a: number, b: number): void {
  sum.add(a * b);
  sum.add(productError(a, b, a * b));
}
