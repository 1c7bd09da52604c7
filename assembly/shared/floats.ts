// Without its sign, the top half of a double orders as its magnitude does, and four such halves fit
// in one vector. So the range of a block's exponents costs few instructions.

/** The `pair`th two floats from `at` on, as doubles. */
export function doubles<T>(at: usize, pair: usize): v128 {
  if (sizeof<T>() === 8) return v128.load(at + pair * 16);
  else return f64x2.promote_low_f32x4(v128.load64_zero(at + pair * 8));
}

/** Of four doubles, the top halves without their signs. */
export function magnitudes(a: v128, b: v128): v128 {
  const tops = i32x4.shuffle(a, b, 1, 3, 5, 7);
  return i32x4.add(tops, tops);
}

/** The exponent field of the greatest of some magnitudes. */
export function highestField(peak: v128): i32 {
  const half = i32x4.max_u(peak, i32x4.shuffle(peak, peak, 2, 3, 0, 1));
  return max<u32>(i32x4.extract_lane(half, 0), i32x4.extract_lane(half, 1)) >>> 21;
}

/** The exponent field of the least of some magnitudes. */
export function lowestField(trough: v128): i32 {
  return 2047 - highestField(v128.not(trough));
}

/** The exponent field of the smallest float that is neither zero nor NaN. It may be one too low. */
export function lowestNonzeroField<T>(start: usize, end: usize): i32 {
  // One step down, a zero wraps around to the top.
  const down = i64x2.splat(-1);
  let trough = down;
  for (let at = start; at < end; at += sizeof<T>() * 4) {
    const below = magnitudes(
      i64x2.add(doubles<T>(at, 0), down),
      i64x2.add(doubles<T>(at, 1), down),
    );
    trough = i32x4.min_u(trough, below);
  }
  return lowestField(trough);
}
