// The variance or standard deviation of each window of an array. Sums in two doubles, with a bound on
// their error, settle nearly all. The rest are exact.
import { isExactSum, roundingError } from "../../values/exact-sum.js";
import { Moments } from "../../values/moments.js";
import { type SpreadKind, settleSpread, squareError } from "../../values/settle.js";

/** NaN among the numbers is a gap. Undefined if a window has no item. */
export function rollSpreads(
  numbers: Float64Array,
  origins: Int32Array,
  kind: SpreadKind,
): Float64Array | undefined {
  const results = new Float64Array(origins.length);
  const pivot = pivotOf(numbers, origins.length);
  for (let done = 0; done < origins.length; )
    done = estimate(numbers, origins, done, pivot, kind, results);

  // These move from one window that is left open to the next, so each item enters and leaves once at most.
  let moments = new Moments();
  let [from, to] = [0, 0];
  for (let i = 0; i < results.length; i++) {
    if (results[i] === results[i]) continue;
    if (to <= origins[i]) [moments, from, to] = [new Moments(), origins[i], origins[i]];
    for (; from < origins[i]; from++)
      if (!Number.isNaN(numbers[from])) moments.add(numbers[from] - pivot, -1);
    for (; to <= i; to++) if (!Number.isNaN(numbers[to])) moments.add(numbers[to] - pivot, 1);
    if (moments.count === 0) return undefined;
    results[i] = moments.spread(kind, 0) as number;
  }
  return results;
}

/**
 * Fills in the results from an index on, with NaN for one that is left open. It stops at such a one
 * once its first window has left, and returns the next index: new sums have no trace of a huge item.
 *
 * The high part of a sum takes each term without error. The low part rounds, by at most 2^-53 of what
 * it then holds, and so does the pair of errors that it takes. Underflow, at 2^-1074 a term, is far
 * below the least error that `settleSpread` allows for. An infinity or an overflow makes a NaN.
 */
function estimate(
  numbers: Float64Array,
  origins: Int32Array,
  start: number,
  pivot: number,
  kind: SpreadKind,
  results: Float64Array,
): number {
  let count = 0;
  let sumHigh = 0;
  let sumLow = 0;
  let sumSizes = 0;
  let squaresHigh = 0;
  let squaresLow = 0;
  let squaresSizes = 0;
  // How many of the newest terms are equal. No bound could settle a spread of 0.
  let equals = 0;
  let newest = NaN;
  let from = origins[start];
  let to = from;
  for (let i = start; i < origins.length; i++) {
    while (from < origins[i] || to <= i) {
      const sign = from < origins[i] ? -1 : 1;
      const term = numbers[sign < 0 ? from++ : to++] - pivot;
      if (term !== term) continue;
      if (sign > 0) {
        equals = term - newest === 0 ? equals + 1 : 1;
        newest = term;
      }
      count += sign;
      const sum = sumHigh + sign * term;
      sumLow += roundingError(sumHigh, sign * term, sum);
      sumHigh = sum;
      sumSizes += Math.abs(sumLow);
      const square = term * term;
      const squares = squaresHigh + sign * square;
      const errors =
        roundingError(squaresHigh, sign * square, squares) + sign * squareError(term, square);
      squaresLow += errors;
      squaresHigh = squares;
      squaresSizes += Math.abs(squaresLow) + Math.abs(errors);
    }
    const sumError = sumSizes * 2 ** -52;
    const squaresError = squaresSizes * 2 ** -52;
    if (count < 2) results[i] = NaN;
    else if (equals >= count) results[i] = 0;
    else
      results[i] = settleSpread(
        count,
        sumHigh,
        sumLow,
        sumError,
        squaresHigh,
        squaresLow,
        squaresError,
        kind,
      );
    if (results[i] !== results[i] && from > start) return i + 1;
  }
  return origins.length;
}

/** The first number, if each one's distance from it is exact. Far from zero, most bits of squares would cancel. */
function pivotOf(numbers: Float64Array, count: number): number {
  const first = numbers[0];
  for (let i = 1; i < count; i++) {
    if (numbers[i] === numbers[i] && !isExactSum(numbers[i], -first)) return 0;
  }
  return Number.isFinite(first) ? first : 0;
}
