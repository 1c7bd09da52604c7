// The least or greatest item of the bytes from `start` to `end`, which are at least 64.
//
// One loop finds a signed maximum. Flipping bits on the way in makes it serve the rest: all of an
// integer's bits or a float's sign for a minimum, and the top bit for an unsigned integer.

/** Lane by lane, the greater of two vectors. A NaN in `next` never wins. */
function greater<T>(best: v128, next: v128): v128 {
  if (isFloat<T>()) return v128.pmax<T>(best, next);
  else if (sizeof<T>() < 8) return v128.max<T>(best, next);
  else return v128.bitselect(next, best, v128.gt<T>(next, best));
}

/** Leaves the greatest lane in lane 0, by folding the vector in half until one lane is left. */
function across<T>(lanes: v128): v128 {
  let best = greater<T>(lanes, i64x2.shuffle(lanes, lanes, 1, 0));
  for (let bits = 32; bits >= <i32>sizeof<T>() * 8; bits >>= 1) {
    best = greater<T>(best, i64x2.shr_u(best, bits));
  }
  return best;
}

/**
 * Floats are also added up on the side, which is cheaper than testing each. The total is NaN if an
 * item is, but also if infinities cancel, so a NaN result is only a suspicion.
 */
function maximum<T>(start: usize, end: usize, flip: v128, lowest: v128, skipNaN: bool): T {
  // Four accumulators keep the vector units busy while each waits for its last result.
  let a = lowest;
  let b = lowest;
  let c = lowest;
  let d = lowest;
  let total = i64x2.splat(0);
  const last = end - 64;
  let at = start;
  while (true) {
    for (; at <= last; at += 64) {
      const w = v128.xor(v128.load(at), flip);
      const x = v128.xor(v128.load(at, 16), flip);
      const y = v128.xor(v128.load(at, 32), flip);
      const z = v128.xor(v128.load(at, 48), flip);
      a = greater<T>(a, w);
      b = greater<T>(b, x);
      c = greater<T>(c, y);
      d = greater<T>(d, z);
      if (isFloat<T>()) {
        total = v128.add<T>(total, v128.add<T>(v128.add<T>(w, x), v128.add<T>(y, z)));
      }
    }
    if (at === end) break;
    // Seeing an item twice does no harm, so the tail is one more step that overlaps the last.
    at = last;
  }
  if (isFloat<T>()) {
    if (!skipNaN && v128.any_true(v128.ne<T>(total, total))) return <T>NaN;
  }
  const best = across<T>(greater<T>(greater<T>(a, b), greater<T>(c, d)));
  return v128.extract_lane<T>(v128.xor(best, flip), 0);
}

function float<T>(start: usize, end: usize, least: bool, skipNaN: bool): T {
  const flip = v128.splat<T>(least ? <T>-0.0 : <T>0.0);
  return maximum<T>(start, end, flip, v128.splat<T>(<T>-Infinity), skipNaN);
}

/** The result is signed, whatever the items are: the caller reads it as its array would. */
function integer<T>(start: usize, end: usize, least: bool, unsigned: bool): T {
  const topBit = v128.shl<T>(v128.splat<T>(1), <i32>sizeof<T>() * 8 - 1);
  const flip = v128.xor(
    i32x4.splat(-(<i32>least)),
    v128.and(topBit, i32x4.splat(-(<i32>unsigned))),
  );
  return maximum<T>(start, end, flip, topBit, false);
}

export function float4(start: usize, end: usize, least: bool, skipNaN: bool): f32 {
  return float<f32>(start, end, least, skipNaN);
}

export function float8(start: usize, end: usize, least: bool, skipNaN: bool): f64 {
  return float<f64>(start, end, least, skipNaN);
}

export function integer1(start: usize, end: usize, least: bool, unsigned: bool): i8 {
  return integer<i8>(start, end, least, unsigned);
}

export function integer2(start: usize, end: usize, least: bool, unsigned: bool): i16 {
  return integer<i16>(start, end, least, unsigned);
}

export function integer4(start: usize, end: usize, least: bool, unsigned: bool): i32 {
  return integer<i32>(start, end, least, unsigned);
}

export function integer8(start: usize, end: usize, least: bool, unsigned: bool): i64 {
  return integer<i64>(start, end, least, unsigned);
}
