// The sum of the bytes from `start` to `end`: a multiple of 64, and at most 16 KiB.
// A sum has two parts. Each function returns the high one, and `low` then gives the other.

let lowPart: f64 = 0;
let largestItem: f64 = 0;

export function low(): f64 {
  return lowPart;
}

/** No item of the last sum of floats was larger than this. It is NaN if one was not finite. */
export function largest(): f64 {
  return largestItem;
}

/** The `pair`th two floats from `at` on, as doubles. */
function doubles<T>(at: usize, pair: usize): v128 {
  if (sizeof<T>() === 8) return v128.load(at + pair * 16);
  else return f64x2.promote_low_f32x4(v128.load64_zero(at + pair * 8));
}

/** Of each lane's top 32 bits, without the sign, the greater. These order as magnitudes do. */
function louder(peak: v128, items: v128): v128 {
  return i32x4.max_u(peak, i32x4.add(items, items));
}

/** What `after = before + items` rounded away. This is exact while `before` is the larger. */
function remainder(items: v128, before: v128, after: v128): v128 {
  return f64x2.sub(items, f64x2.sub(after, before));
}

function addLanes(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}

/** Offset accumulators, whose method and error bound are in src/kernels/float-sum.ts. */
function float<T>(start: usize, end: usize, skipNaN: bool, offset: f64): f64 {
  const base = f64x2.splat(offset);
  let a = base;
  let b = base;
  let rest = f64x2.splat(0);
  let peak = i32x4.splat(0);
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
    // The top halves of two vectors fit in one.
    peak = louder(peak, i32x4.shuffle(w, x, 1, 3, 5, 7));
    peak = louder(peak, i32x4.shuffle(y, z, 1, 3, 5, 7));
    const aw = f64x2.add(a, w);
    const bx = f64x2.add(b, x);
    const first = f64x2.add(remainder(w, a, aw), remainder(x, b, bx));
    a = f64x2.add(aw, y);
    b = f64x2.add(bx, z);
    const second = f64x2.add(remainder(y, aw, a), remainder(z, bx, b));
    rest = f64x2.add(rest, f64x2.add(first, second));
  }
  peak = i32x4.max_u(peak, i32x4.shuffle(peak, peak, 2, 3, 0, 1));
  const top = max<u32>(i32x4.extract_lane(peak, 0), i32x4.extract_lane(peak, 1));
  // Setting every lower bit rounds the magnitude up.
  largestItem = reinterpret<f64>(((<u64>top) << 31) | 0xffffffff);
  lowPart = addLanes(rest);
  return addLanes(f64x2.add(f64x2.sub(a, base), f64x2.sub(b, base)));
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

export function f4(start: usize, end: usize, skipNaN: bool, offset: f64): f64 {
  return float<f32>(start, end, skipNaN, offset);
}

export function f8(start: usize, end: usize, skipNaN: bool, offset: f64): f64 {
  return float<f64>(start, end, skipNaN, offset);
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
