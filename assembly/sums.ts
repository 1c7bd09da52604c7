// The exact sum of the bytes from `start` to `end`: a multiple of 64, and at most 16 KiB.
// A sum has two parts. Each function returns the high one, and `low` then gives the other.
//
// Floats are added with offset accumulators. There are at most N = 2^12 items, all below M in
// magnitude. Each accumulator s starts at a power of two σ ≥ 4NM, so it stays between σ/2 and 2σ,
// above every item x. Then `t = s + x` and `r = x - (t - s)` split x without error (Dekker's
// FastTwoSum), and |r| ≤ 2^-53 σ.
//
// - The high part is the total of each s - σ. These are multiples of 2^-53 σ whose magnitudes add up
//   to less than σ, so it is exact.
// - The low part is the total of the remainders r. Each is a multiple of u, the last bit of the
//   smallest item that is not zero, and no partial total exceeds N 2^-53 σ. So it is exact too,
//   provided that Nσ ≤ 2^106 u. That holds where the items span at most 27 binades.

import {
  doubles,
  highestField,
  lowestField,
  lowestNonzeroField,
  magnitudes,
} from "./shared/floats";

/** σ lies this many binades above the largest item's: one to exceed it, and 14 for 4N. */
const HEADROOM = 15;
/** Nσ ≤ 2^106 u, as the most binades that σ may lie above the smallest double. */
const REACH = 42;
/** A guess at the largest item may be this many binades too low. */
const SLACK = 4;
/** Past this exponent field, σ or a total of many parts might overflow. */
const MAX_FIELD = 2000;

let lowPart: f64 = 0;
let lowIsExact = false;
/** The exponent fields of the largest item and of the smallest, in the last pass. */
let largest = 0;
let smallest = 0;

export function low(): f64 {
  return lowPart;
}

/** Whether the low part of the last sum of floats is exact. */
export function exact(): bool {
  return lowIsExact;
}

/** What `after = before + items` rounded away. This is exact while `before` is the larger. */
function remainder(items: v128, before: v128, after: v128): v128 {
  return f64x2.sub(items, f64x2.sub(after, before));
}

function addLanes(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}

/** One pass, with a σ for items up to the exponent `field`. `keeps` stores the remainders. */
function split<T>(start: usize, end: usize, skipNaN: bool, field: i32, keeps: bool): f64 {
  const base = f64x2.splat(reinterpret<f64>((<u64>(field + HEADROOM)) << 52));
  let a = base;
  let b = base;
  let rest = f64x2.splat(0);
  let peak = i32x4.splat(0);
  let trough = i32x4.splat(-1);
  for (let at = start; at < end; at += sizeof<T>() * 8) {
    let w = doubles<T>(at, 0);
    let x = doubles<T>(at, 1);
    let y = doubles<T>(at, 2);
    let z = doubles<T>(at, 3);
    if (skipNaN) {
      w = v128.and(w, f64x2.eq(w, w));
      x = v128.and(x, f64x2.eq(x, x));
      y = v128.and(y, f64x2.eq(y, y));
      z = v128.and(z, f64x2.eq(z, z));
    }
    const front = magnitudes(w, x);
    const back = magnitudes(y, z);
    peak = i32x4.max_u(peak, i32x4.max_u(front, back));
    trough = i32x4.min_u(trough, i32x4.min_u(front, back));
    const aw = f64x2.add(a, w);
    const bx = f64x2.add(b, x);
    w = remainder(w, a, aw);
    x = remainder(x, b, bx);
    a = f64x2.add(aw, y);
    b = f64x2.add(bx, z);
    y = remainder(y, aw, a);
    z = remainder(z, bx, b);
    rest = f64x2.add(rest, f64x2.add(f64x2.add(w, x), f64x2.add(y, z)));
    if (sizeof<T>() === 8 && keeps) {
      v128.store(at, w);
      v128.store(at, x, 16);
      v128.store(at, y, 32);
      v128.store(at, z, 48);
    }
  }
  largest = highestField(peak);
  smallest = lowestField(trough);
  lowPart = addLanes(rest);
  return addLanes(f64x2.add(f64x2.sub(a, base), f64x2.sub(b, base)));
}

/** Whether a σ for items up to the exponent `field` has given an exact low part. */
function fits<T>(field: i32, lowest: i32): bool {
  // The last bit of a 32-bit float lies 29 binades above a double's.
  return largest <= field && field + HEADROOM <= lowest + (sizeof<T>() === 8 ? REACH : REACH + 29);
}

/** Guesses σ from the first items. The result is NaN if an item is huge or not finite. */
function float<T>(start: usize, end: usize, skipNaN: bool): f64 {
  split<T>(start, start + 64, skipNaN, 0, false);
  const guess = min(largest + SLACK, MAX_FIELD);
  const high = split<T>(start, end, skipNaN, guess, false);
  const lowest = smallest > 0 ? smallest : lowestNonzeroField<T>(start, end);
  lowIsExact = fits<T>(guess, lowest);
  if (lowIsExact) return high;
  if (largest > MAX_FIELD) return NaN;
  lowIsExact = fits<T>(largest, lowest);
  return lowIsExact ? split<T>(start, end, skipNaN, largest, false) : 0;
}

/**
 * For doubles whose sum was not exact: returns the high part, and leaves the remainders in their
 * place. Those lie 38 binades lower, so peeling them in turn ends in a low part that is exact.
 */
export function peel(start: usize, end: usize, skipNaN: bool): f64 {
  split<f64>(start, end, skipNaN, 0, false);
  lowIsExact = fits<f64>(largest, lowestNonzeroField<f64>(start, end));
  return split<f64>(start, end, skipNaN, largest, true);
}

/**
 * Exact: the sum is `high * 2^32 + low`. Flipping the top bit makes a signed item unsigned, by
 * adding a bias that is taken off at the end.
 */
function integer<T>(start: usize, end: usize, unsigned: bool): f64 {
  const bits = <i32>sizeof<T>() * 8;
  const flip = v128.shl<T>(v128.splat<T>(<T>!unsigned), bits - 1);
  let lows = i32x4.splat(0);
  let highs = i32x4.splat(0);
  for (let at = start; at < end; at += 32) {
    let x = v128.xor(v128.load(at), flip);
    let y = v128.xor(v128.load(at, 16), flip);
    if (sizeof<T>() === 1) {
      x = i16x8.add(i16x8.extadd_pairwise_i8x16_u(x), i16x8.extadd_pairwise_i8x16_u(y));
      lows = i32x4.add(lows, i32x4.extadd_pairwise_i16x8_s(x));
    } else if (sizeof<T>() === 2) {
      x = i32x4.extadd_pairwise_i16x8_u(x);
      y = i32x4.extadd_pairwise_i16x8_u(y);
      lows = i32x4.add(lows, i32x4.add(x, y));
    } else {
      // Whole lanes wrap around, but the sum of their top halves tells how often.
      lows = v128.add<T>(lows, v128.add<T>(x, y));
      highs = v128.add<T>(highs, v128.add<T>(v128.shr<T>(x, bits / 2), v128.shr<T>(y, bits / 2)));
    }
  }
  const bias = unsigned ? 0 : (<u64>((end - start) / sizeof<T>())) << (min(bits, 32) - 1);
  if (sizeof<T>() === 8) {
    const high = addIntegers<u64>(highs);
    lowPart = <f64>(addIntegers<u64>(lows) - (high << 32));
    return <f64>(<i64>(high - bias));
  }
  const bottoms = addIntegers<u32>(i32x4.sub(lows, i32x4.shl(highs, 16)));
  lowPart = <f64>(<i64>((addIntegers<u32>(highs) << 16) + bottoms - bias));
  return 0;
}

function addIntegers<T>(lanes: v128): u64 {
  let wide = lanes;
  if (sizeof<T>() === 4) {
    wide = i64x2.add(i64x2.extend_low_i32x4_u(lanes), i64x2.extend_high_i32x4_u(lanes));
  }
  return i64x2.extract_lane(wide, 0) + i64x2.extract_lane(wide, 1);
}

export function f4(start: usize, end: usize, skipNaN: bool): f64 {
  return float<f32>(start, end, skipNaN);
}

export function f8(start: usize, end: usize, skipNaN: bool): f64 {
  return float<f64>(start, end, skipNaN);
}

export function n1(start: usize, end: usize, unsigned: bool): f64 {
  return integer<u8>(start, end, unsigned);
}

export function n2(start: usize, end: usize, unsigned: bool): f64 {
  return integer<u16>(start, end, unsigned);
}

export function n4(start: usize, end: usize, unsigned: bool): f64 {
  return integer<u32>(start, end, unsigned);
}

export function n8(start: usize, end: usize, unsigned: bool): f64 {
  return integer<u64>(start, end, unsigned);
}
