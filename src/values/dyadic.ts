// Exact arithmetic on doubles and bigints, for where no faster way settles a rounding.

/** `digits` × 2^`exponent`. Every finite double and every bigint is one. */
export interface Dyadic {
  readonly digits: bigint;
  readonly exponent: number;
}

/** The exponent of the smallest subnormal. */
const LOWEST = -1074;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export function dyadic(value: number | bigint): Dyadic {
  if (typeof value === "bigint" || Number.isSafeInteger(value)) {
    return { digits: BigInt(value), exponent: 0 };
  }
  bits.setFloat64(0, value);
  const head = bits.getUint32(0);
  const field = (head >>> 20) & 0x7ff;
  const size = ((head & 0xfffff) + (field && 0x100000)) * 2 ** 32 + bits.getUint32(4);
  return { digits: BigInt(value < 0 ? -size : size), exponent: LOWEST + (field && field - 1) };
}

export function plus(a: Dyadic, b: Dyadic): Dyadic {
  if (a.exponent > b.exponent) return plus(b, a);
  return { digits: a.digits + (b.digits << BigInt(b.exponent - a.exponent)), exponent: a.exponent };
}

export function minus(a: Dyadic, { digits, exponent }: Dyadic): Dyadic {
  return plus(a, { digits: -digits, exponent });
}

export function times(a: Dyadic, b: Dyadic): Dyadic {
  return { digits: a.digits * b.digits, exponent: a.exponent + b.exponent };
}

/** The double nearest to `value / divisor`, for a positive divisor. A zero is +0. */
export function roundQuotient({ digits, exponent }: Dyadic, divisor: bigint): number {
  if (digits < 0n) return 0 - roundQuotient({ digits: -digits, exponent }, divisor);
  if (digits === 0n) return 0;
  const shift = 56 + bitLength(divisor) - bitLength(digits);
  const [quotient, isExact] = divide(digits, divisor, shift);
  return round(quotient, isExact, exponent - shift);
}

/** The double nearest to the root of `value / divisor`, which is not negative. */
export function roundRoot({ digits, exponent }: Dyadic, divisor: bigint): number {
  if (digits === 0n) return 0;
  let shift = 112 + bitLength(divisor) - bitLength(digits);
  if ((exponent - shift) % 2 !== 0) shift++;
  const [square, isExact] = divide(digits, divisor, shift);
  // One step of Newton's from a double's 53 bits is at most 1 too high.
  let root = BigInt(Math.floor(Math.sqrt(Number(square))));
  root = (root + square / root) >> 1n;
  if (root * root > square) root--;
  return round(root, isExact && root * root === square, (exponent - shift) / 2);
}

/** The whole part of `digits` × 2^`shift` / `divisor`, and whether that is all of it. */
function divide(digits: bigint, divisor: bigint, shift: number): [bigint, boolean] {
  const top = shift > 0 ? digits << BigInt(shift) : digits;
  const bottom = shift > 0 ? divisor : divisor << BigInt(-shift);
  return [top / bottom, top % bottom === 0n];
}

/** Rounds more than 53 bits, ties to even. Unless they are exact, the value lies a little above. */
function round(digits: bigint, isExact: boolean, exponent: number): number {
  const excess = Math.max(bitLength(digits) - 53, LOWEST - exponent);
  const kept = digits >> BigInt(excess);
  const beyondHalf = digits - (kept << BigInt(excess)) - (1n << BigInt(excess - 1));
  const isUp = beyondHalf > 0n || (beyondHalf === 0n && (!isExact || kept % 2n === 1n));
  return Number(isUp ? kept + 1n : kept) * 2 ** (exponent + excess);
}

function bitLength(positive: bigint): number {
  const hex = positive.toString(16);
  return 4 * hex.length + 28 - Math.clz32(Number.parseInt(hex[0], 16));
}
