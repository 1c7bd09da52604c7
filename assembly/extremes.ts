// The least or greatest item of the bytes from `start` to `end`, a multiple of 64 and not 0; and
// the index of an item.

import { find } from "./shared/find";
import { across, greater, unmasked } from "./shared/vectors";

/**
 * `pmin` and `pmax` are the fast instructions, and give their first operand if either is NaN. So
 * the better of a pair fails to compare with the second just when one of the two is NaN.
 */
function float<T>(start: usize, end: usize, least: bool, skipNaN: bool): T {
  const sign = least ? <T>-1 : <T>1;
  // Two accumulators keep the vector units busy while each waits for its last result.
  let a = v128.splat<T>(-sign * <T>Infinity);
  let b = a;
  let ordered = v128.eq<T>(a, a);
  let at = start;
  do {
    let w = v128.load(at);
    const x = v128.load(at, 16);
    let y = v128.load(at, 32);
    const z = v128.load(at, 48);
    if (skipNaN) {
      w = unmasked<T>(w, x);
      y = unmasked<T>(y, z);
    }
    if (least) {
      w = v128.pmin<T>(w, x);
      y = v128.pmin<T>(y, z);
      a = v128.pmin<T>(a, w);
      b = v128.pmin<T>(b, y);
      ordered = v128.and(ordered, v128.and(v128.le<T>(w, x), v128.le<T>(y, z)));
    } else {
      w = v128.pmax<T>(w, x);
      y = v128.pmax<T>(y, z);
      a = v128.pmax<T>(a, w);
      b = v128.pmax<T>(b, y);
      ordered = v128.and(ordered, v128.and(v128.ge<T>(w, x), v128.ge<T>(y, z)));
    }
    at += 64;
  } while (at < end);
  const signs = v128.splat<T>(sign);
  const best = across<T>(greater<T>(v128.mul<T>(a, signs), v128.mul<T>(b, signs)));
  return skipNaN || i8x16.all_true(ordered) ? v128.extract_lane<T>(best, 0) * sign : <T>NaN;
}

/**
 * One signed maximum serves all four cases, with bits flipped on the way in and out: all of them
 * for a minimum, and the top one for an unsigned item. The result is in the low bits.
 */
function integer<T>(start: usize, end: usize, least: bool, unsigned: bool): T {
  const flip = v128.splat<T>(<T>(((<i64>unsigned) << (sizeof<T>() * 8 - 1)) ^ -(<i64>least)));
  let best = v128.xor(v128.load(start), flip);
  let at = start;
  do {
    const low = greater<T>(v128.xor(v128.load(at), flip), v128.xor(v128.load(at, 16), flip));
    const high = greater<T>(v128.xor(v128.load(at, 32), flip), v128.xor(v128.load(at, 48), flip));
    best = greater<T>(best, greater<T>(low, high));
    at += 64;
  } while (at < end);
  return v128.extract_lane<T>(v128.xor(across<T>(best), flip), 0);
}

export function f4(start: usize, end: usize, least: bool, skipNaN: bool): f32 {
  return float<f32>(start, end, least, skipNaN);
}

export function f8(start: usize, end: usize, least: bool, skipNaN: bool): f64 {
  return float<f64>(start, end, least, skipNaN);
}

export function n1(start: usize, end: usize, least: bool, unsigned: bool): i8 {
  return integer<i8>(start, end, least, unsigned);
}

export function n2(start: usize, end: usize, least: bool, unsigned: bool): i16 {
  return integer<i16>(start, end, least, unsigned);
}

export function n4(start: usize, end: usize, least: bool, unsigned: bool): i32 {
  return integer<i32>(start, end, least, unsigned);
}

export function n8(start: usize, end: usize, least: bool, unsigned: bool): i64 {
  return integer<i64>(start, end, least, unsigned);
}

export function f4Index(start: usize, end: usize, value: f32, last: bool): i32 {
  return find<f32>(start, end, value, last);
}

export function f8Index(start: usize, end: usize, value: f64, last: bool): i32 {
  return find<f64>(start, end, value, last);
}

export function n1Index(start: usize, end: usize, value: i8, last: bool): i32 {
  return find<i8>(start, end, value, last);
}

export function n2Index(start: usize, end: usize, value: i16, last: bool): i32 {
  return find<i16>(start, end, value, last);
}

export function n4Index(start: usize, end: usize, value: i32, last: bool): i32 {
  return find<i32>(start, end, value, last);
}

export function n8Index(start: usize, end: usize, value: i64, last: bool): i32 {
  return find<i64>(start, end, value, last);
}
