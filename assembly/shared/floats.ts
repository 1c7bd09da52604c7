// Without its sign, the top half of a double orders as its magnitude does, and four such halves fit
// in one vector. So the range of a block's exponents costs few instructions.

/** The `pair`th two floats from `at` on, as doubles. */
export function doubles<T>(at: usize, pair: usize): v128 {
  if (sizeof<T>() === 8) return v128.load(at + pair * 16);
  else return f64x2.promote_low_f32x4(v128.load64_zero(at + pair * 8));
}

function magnitudes(a: v128, b: v128): v128 {
  const tops = i32x4.shuffle(a, b, 1, 3, 5, 7);
  return i32x4.add(tops, tops);
}

/** Takes four doubles into the greatest magnitudes so far. */
export function raisePeak(peak: v128, a: v128, b: v128): v128 {
  return i32x4.max_u(peak, magnitudes(a, b));
}

/** Takes four doubles into the least magnitudes so far. One step down, a zero wraps to the top. */
export function sinkTrough(trough: v128, a: v128, b: v128): v128 {
  const down = i64x2.splat(-1);
  return i32x4.min_u(trough, magnitudes(i64x2.add(a, down), i64x2.add(b, down)));
}

/** The exponent field of a peak. */
export function highestField(peak: v128): i32 {
  const half = i32x4.max_u(peak, i32x4.shuffle(peak, peak, 2, 3, 0, 1));
  return max<u32>(i32x4.extract_lane(half, 0), i32x4.extract_lane(half, 1)) >>> 21;
}

/** The exponent field of a trough, which may be one too low. */
export function lowestField(trough: v128): i32 {
  return 2047 - highestField(v128.not(trough));
}
