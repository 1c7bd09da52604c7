/** Lane by lane, the greater of two vectors, read as signed. */
export function greater<T>(a: v128, b: v128): v128 {
  if (isFloat<T>()) return v128.pmax<T>(a, b);
  else if (sizeof<T>() < 8) return v128.max<T>(a, b);
  else return v128.bitselect(a, b, v128.gt<T>(a, b));
}

/** Leaves the greatest lane in lane 0, by folding the vector in half until one lane is left. */
export function across<T>(lanes: v128): v128 {
  let best = greater<T>(lanes, i64x2.splat(i64x2.extract_lane(lanes, 1)));
  if (sizeof<T>() < 8) best = greater<T>(best, i64x2.shr_u(best, 32));
  if (sizeof<T>() < 4) best = greater<T>(best, i64x2.shr_u(best, 16));
  if (sizeof<T>() < 2) best = greater<T>(best, i64x2.shr_u(best, 8));
  return best;
}

/** The first of a pair, or where that is NaN the second, which `pmin` and `pmax` would not see. */
export function unmasked<T>(first: v128, second: v128): v128 {
  return v128.bitselect(first, second, v128.eq<T>(first, first));
}
