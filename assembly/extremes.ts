// The least or greatest item of the bytes from `start` to `end`, which are at least 64.
// Flags are 0 or 1, and not `bool`, which would cost code in every bundle that holds `max`.

/** Lane by lane, the greater of two vectors, read as signed. */
function greater<T>(a: v128, b: v128): v128 {
  if (isFloat<T>()) return v128.pmax<T>(a, b);
  else if (sizeof<T>() < 8) return v128.max<T>(a, b);
  else return v128.bitselect(a, b, v128.gt<T>(a, b));
}

/** Leaves the greatest lane in lane 0, by folding the vector in half until one lane is left. */
function across<T>(lanes: v128): v128 {
  let best = greater<T>(lanes, i64x2.splat(i64x2.extract_lane(lanes, 1)));
  if (sizeof<T>() < 8) best = greater<T>(best, i64x2.shr_u(best, 32));
  if (sizeof<T>() < 4) best = greater<T>(best, i64x2.shr_u(best, 16));
  if (sizeof<T>() < 2) best = greater<T>(best, i64x2.shr_u(best, 8));
  return best;
}

function nansIn<T>(a: v128, b: v128): v128 {
  return v128.or(v128.ne<T>(a, a), v128.ne<T>(b, b));
}

/** `pmin` and `pmax` are the fast instructions, and ignore a NaN, so that is sought on the side. */
function float<T>(start: usize, end: usize, least: i32, skipNaN: i32): T {
  const sign = least ? <T>-1 : <T>1;
  // Four accumulators keep the vector units busy while each waits for its last result.
  let a = v128.splat<T>(-sign / 0);
  let b = a;
  let c = a;
  let d = a;
  let nans = v128.xor(a, a);
  let next = start;
  do {
    // Seeing an item twice does no harm, so the last step overlaps the one before.
    const at = min(next, end - 64);
    const w = v128.load(at);
    const x = v128.load(at, 16);
    const y = v128.load(at, 32);
    const z = v128.load(at, 48);
    if (least) {
      a = v128.pmin<T>(a, w);
      b = v128.pmin<T>(b, x);
      c = v128.pmin<T>(c, y);
      d = v128.pmin<T>(d, z);
    } else {
      a = v128.pmax<T>(a, w);
      b = v128.pmax<T>(b, x);
      c = v128.pmax<T>(c, y);
      d = v128.pmax<T>(d, z);
    }
    if (!skipNaN) nans = v128.or(nans, v128.or(nansIn<T>(w, x), nansIn<T>(y, z)));
    next += 64;
  } while (next < end);
  const signs = v128.splat<T>(sign);
  a = greater<T>(v128.mul<T>(a, signs), v128.mul<T>(b, signs));
  c = greater<T>(v128.mul<T>(c, signs), v128.mul<T>(d, signs));
  return v128.any_true(nans) ? <T>NaN : v128.extract_lane<T>(across<T>(greater<T>(a, c)), 0) * sign;
}

/**
 * One signed maximum serves all four cases, with bits flipped on the way in and out: all of them
 * for a minimum, and the top one for an unsigned item. The result is in the low bits.
 */
function integer<T>(start: usize, end: usize, least: i32, unsigned: i32): T {
  const flip = v128.splat<T>(<T>(((<i64>unsigned) << (sizeof<T>() * 8 - 1)) ^ <i64>-least));
  let best = v128.xor(v128.load(start), flip);
  let next = start;
  do {
    const at = min(next, end - 64);
    const low = greater<T>(v128.xor(v128.load(at), flip), v128.xor(v128.load(at, 16), flip));
    const high = greater<T>(v128.xor(v128.load(at, 32), flip), v128.xor(v128.load(at, 48), flip));
    best = greater<T>(best, greater<T>(low, high));
    next += 64;
  } while (next < end);
  return v128.extract_lane<T>(v128.xor(across<T>(best), flip), 0);
}

export function float4(start: usize, end: usize, least: i32, skipNaN: i32): f32 {
  return float<f32>(start, end, least, skipNaN);
}

export function float8(start: usize, end: usize, least: i32, skipNaN: i32): f64 {
  return float<f64>(start, end, least, skipNaN);
}

export function integer1(start: usize, end: usize, least: i32, unsigned: i32): i8 {
  return integer<i8>(start, end, least, unsigned);
}

export function integer2(start: usize, end: usize, least: i32, unsigned: i32): i16 {
  return integer<i16>(start, end, least, unsigned);
}

export function integer4(start: usize, end: usize, least: i32, unsigned: i32): i32 {
  return integer<i32>(start, end, least, unsigned);
}

export function integer8(start: usize, end: usize, least: i32, unsigned: i32): i64 {
  return integer<i64>(start, end, least, unsigned);
}
