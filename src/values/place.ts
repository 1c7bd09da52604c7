// Where a quantile lies among sorted items, and its value there.
import { dyadic, minus, plus, roundQuotient, times } from "./dyadic.js";
import { isExactSum, roundingError } from "./exact-sum.js";
import { LEAST_SQUARED, MOST_SQUARED } from "./moments.js";
import { productError, settleQuotient } from "./settle.js";

/** The values of the `method` option. */
export type Method = "linear" | "lower" | "higher";

/** The position `index + part / whole`, where the part is less than the whole. */
export interface Place<Index extends number | bigint = number> {
  readonly index: Index;
  readonly part: number | bigint;
  readonly whole: number | bigint;
}

/** The usual `p` has no more decimals than this has zeros, and then needs no bigint. */
const WHOLE = 10_000;

/** The position `(count - 1) * p`. */
export function placeOf(p: number, count: number): Place {
  const parts = Math.floor(p * WHOLE + 0.5);
  const scaled = parts * (count - 1);
  if (parts / WHOLE === p && scaled < 2 ** 52) {
    const index = Math.floor(scaled / WHOLE);
    return { index, part: scaled - index * WHOLE, whole: WHOLE };
  }
  const { index, part, whole } = farPlaceOf(p, BigInt(count));
  return { index: Number(index), part, whole };
}

/** `placeOf` for any count. `p` is the decimal that it prints as, if that has at most 15 digits. */
export function farPlaceOf(p: number, count: bigint): Place<bigint> {
  const [digits, power] = p.toExponential().replace(".", "").split("e");
  const position = Number(count - 1n) * p;
  if (digits.length > 15 && position < Infinity) {
    const index = Math.floor(position);
    return { index: BigInt(index), part: position - index, whole: 1 };
  }
  const whole = 10n ** BigInt(digits.length - 1 - Number(power));
  const scaled = BigInt(digits) * (count - 1n);
  return { index: scaled / whole, part: scaled % whole, whole };
}

/** The quantile at a place, given the sorted items that lie 0 and 1 past its index. */
export function quantileAt(
  { part, whole }: Place<number | bigint>,
  method: Method,
  itemAt: (offset: 0 | 1) => unknown,
): unknown {
  const isBetween = part > 0;
  if (method !== "linear") return itemAt(isBetween && method === "higher" ? 1 : 0);
  const low = itemAt(0) as number | bigint;
  return isBetween ? between(low, itemAt(1) as number | bigint, part, whole) : Number(low) + 0;
}

/** The quantiles of `count` sorted items, of which there is one at least. */
export function quantilesOf(
  ps: readonly number[],
  method: Method,
  count: number,
  itemAt: (index: number) => unknown,
): unknown[] {
  return ps.map((p) => {
    const place = placeOf(p, count);
    return quantileAt(place, method, (offset) => itemAt(place.index + offset));
  });
}

/** The double nearest to the point that is `part / whole` of the way from `low` to `high`. */
export function between(
  low: number | bigint,
  high: number | bigint,
  part: number | bigint,
  whole: number | bigint,
): number {
  if (low === high) return Number(low) + 0;
  if (typeof low === "number" && typeof high === "number") {
    if (low === -Infinity || high === Infinity) return low + high;
    if (typeof part === "number" && typeof whole === "number" && fits(low) && fits(high)) {
      // Halving is exact, so this rounds once.
      if (2 * part === whole) return (low + high) / 2;
      const settled = settleBetween(low, high, part, whole);
      if (settled === settled) return settled;
    }
  }
  const step = times(minus(dyadic(high), dyadic(low)), dyadic(part));
  return roundQuotient(plus(times(dyadic(low), dyadic(whole)), step), BigInt(whole));
}

/** `between`, or NaN where doubles cannot settle it. The sum of the two products has four parts. */
function settleBetween(low: number, high: number, part: number, whole: number): number {
  if (!fits(part) || !isExactSum(whole, -part)) return NaN;
  const left = low * (whole - part);
  const right = high * part;
  const leftError = productError(low, whole - part, left);
  const rightError = productError(high, part, right);
  const sumError = roundingError(left, right, left + right);
  const errors = leftError + rightError;
  const isExact = isExactSum(leftError, rightError) && isExactSum(errors, sumError);
  const error = isExact ? 0 : (Math.abs(left) + Math.abs(right)) * 2 ** -103;
  return settleQuotient(left + right, errors + sumError, error, whole);
}

/** Whether a number's product with another such is exactly the sum of two doubles. */
function fits(value: number): boolean {
  return value === 0 || (Math.abs(value) > LEAST_SQUARED && Math.abs(value) < MOST_SQUARED);
}
