// Roundings that doubles can prove right. Each function is given a value as `high + low`, with a bound
// on its error, and returns NaN where the two ends of that bound might round differently. Below,
// u = 2^-53 is the relative error of one operation.
import { isExactSum, roundingError } from "./exact-sum.js";

/** Between these magnitudes, no product here overflows or loses a bit to underflow. */
export const TINY: number = 2 ** -700;
export const HUGE: number = 2 ** 700;

/** Splits a double into two halves of 26 bits, whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

/** Exactly `a * b - product`, where `product` is the rounded `a * b` (Dekker's TwoProduct). */
export function productError(a: number, b: number, product: number): number {
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** The same for `a * a`, in fewer steps. */
export function squareError(a: number, square: number): number {
  const high = a * SPLITTER - (a * SPLITTER - a);
  const low = a - high;
  return high * high - square + 2 * high * low + low * low;
}

/** What is left of `value` after its rounded `quotient`. That is always a double. */
function remainderOf(value: number, divisor: number, quotient: number): number {
  const product = quotient * divisor;
  return value - product - productError(quotient, divisor, product);
}

/** The double nearest to `(high + low) / divisor`, for a positive integer. A zero is +0. */
export function settleQuotient(high: number, low: number, error: number, divisor: number): number {
  // A quotient of 24 bits has an exact product with a short divisor, and so an exact remainder.
  const rough = Math.fround(high / divisor);
  const remainder = high - rough * divisor;
  const step = (remainder + low) / divisor;
  if (!(Math.abs(step) < Math.abs(rough) * 2 ** -18 && divisor < 2 ** 15)) {
    return settleAnyQuotient(high, low, error, divisor);
  }
  // A step to a halfway point has at most 37 bits, so a tie is a true one, as below.
  if (error === 0 && isExactSum(remainder, low)) return rough + step;
  return settle(rough, step, error / divisor);
}

function settleAnyQuotient(high: number, low: number, error: number, divisor: number): number {
  const value = high + low;
  const rest = roundingError(high, low, value);
  const quotient = value / divisor;
  if (rest === 0 && error === 0) return quotient + 0;
  if (!(Math.abs(value) > TINY && Math.abs(value) < HUGE && divisor < 2 ** 50)) return NaN;
  const remainder = remainderOf(value, divisor, quotient);
  const step = (remainder + rest) / divisor;
  // A step to a halfway point has three bits, so its product with the divisor is a double, and no
  // other double over the divisor rounds to it. So from an exact numerator a tie is a true one.
  if (error === 0 && isExactSum(remainder, rest)) return quotient + step;
  return settle(quotient, step, error / divisor);
}

/** The double nearest to the root of `(most + rest) / divisor`. */
export function settleRoot(most: number, rest: number, error: number, divisor: number): number {
  const high = most + rest;
  const low = roundingError(most, rest, high);
  if (!(high > TINY && high < HUGE && divisor < 2 ** 50)) return NaN;
  const quotient = high / divisor;
  const step = (remainderOf(high, divisor, quotient) + low) / divisor;
  const root = Math.sqrt(quotient);
  const square = root * root;
  const excess = quotient - square - squareError(root, square) + step;
  // The excess is below 4u of the square, so the tangent and its roundings are off by under 2^-100.
  return settle(root, excess / (2 * root), error / (divisor * root) + root * 2 ** -100);
}

/** `value + step`, where `step` has had three roundings at most and is off by `error` besides. */
function settle(value: number, step: number, error: number): number {
  const margin = 2 * error + Math.abs(step) * 2 ** -50;
  const above = value + (step + margin);
  return above === value + (step - margin) ? above : NaN;
}

/** What is asked of the spread of some terms. */
export interface SpreadKind {
  /** Over n, and not n - 1. */
  readonly population: boolean;
  /** The standard deviation, and not the variance. */
  readonly root: boolean;
}

/** The variance or standard deviation of `count` terms, from their sum and that of their squares. */
export function settleSpread(
  count: number,
  sumHigh: number,
  sumLow: number,
  sumError: number,
  squaresHigh: number,
  squaresLow: number,
  squaresError: number,
  { population, root }: SpreadKind,
): number {
  const sum = sumHigh + sumLow;
  const sumRest = roundingError(sumHigh, sumLow, sum);
  const squares = squaresHigh + squaresLow;
  const squaresRest = roundingError(squaresHigh, squaresLow, squares);
  if (!(squares > TINY && squares < HUGE)) return NaN;
  // nΣx² - (Σx)². Neither term exceeds `scaled`, each part of `rest` is below 2u of that, and so
  // their seven roundings and the square of `sumRest` come to less than 2^-100 of it.
  const scaled = count * squares;
  const squared = sum * sum;
  const difference = scaled - squared;
  const rest =
    roundingError(scaled, -squared, difference) +
    (productError(count, squares, scaled) - squareError(sum, squared)) +
    (count * squaresRest - 2 * sum * sumRest);
  const error =
    scaled * 2 ** -100 + count * squaresError + (2 * Math.abs(sum) + sumError) * sumError;
  const divisor = count * (population ? count : count - 1);
  return root
    ? settleRoot(difference, rest, error, divisor)
    : settleQuotient(difference, rest, error, divisor);
}
