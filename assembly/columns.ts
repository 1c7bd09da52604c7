// Folds a row of doubles into the state of each column, element by element. The row and the states
// are addresses, and `bytes` is rounded up to a multiple of 64.
//
// `best` holds maxima, and an earlier row wins a tie. For a minimum, each item's sign is flipped on
// the way in.

function signs(least: bool): v128 {
  return f64x2.splat(least ? -0.0 : 0.0);
}

/** All ones, which is a NaN, where an item is a NaN that counts. */
function poison(items: v128, counts: v128): v128 {
  return v128.and(f64x2.ne(items, items), counts);
}

/** `pmax` keeps its first operand unless the second is greater, so a NaN stays once it is in. */
function raise(best: v128, items: v128, counts: v128): v128 {
  return v128.or(f64x2.pmax(best, items), poison(items, counts));
}

export function values(row: usize, best: usize, bytes: usize, least: bool, skipNaN: bool): void {
  const flip = signs(least);
  const counts = i32x4.splat(<i32>skipNaN - 1);
  for (let at: usize = 0; at < bytes; at += 64) {
    const from = row + at;
    const to = best + at;
    v128.store(to, raise(v128.load(to), v128.xor(v128.load(from), flip), counts));
    v128.store(to, raise(v128.load(to, 16), v128.xor(v128.load(from, 16), flip), counts), 16);
    v128.store(to, raise(v128.load(to, 32), v128.xor(v128.load(from, 32), flip), counts), 32);
    v128.store(to, raise(v128.load(to, 48), v128.xor(v128.load(from, 48), flip), counts), 48);
  }
}

/** Also writes `index` into the doubles at `where`, for each column that this row takes. */
export function positions(
  row: usize,
  best: usize,
  bytes: usize,
  least: bool,
  skipNaN: bool,
  where: usize,
  index: f64,
): void {
  const flip = signs(least);
  const counts = i32x4.splat(<i32>skipNaN - 1);
  const here = f64x2.splat(index);
  for (let at: usize = 0; at < bytes; at += 16) {
    const before = v128.load(best + at);
    const after = raise(before, v128.xor(v128.load(row + at), flip), counts);
    const taken = v128.and(f64x2.ne(after, before), f64x2.eq(before, before));
    v128.store(best + at, after);
    v128.store(where + at, v128.bitselect(here, v128.load(where + at), taken));
  }
}

/**
 * Each column's sum is `highs + lows`. The high part takes the items, and the low part what that
 * rounds away (Knuth's TwoSum). Should the low part round too, it becomes NaN.
 */
export function sums(row: usize, highs: usize, bytes: usize, skipNaN: bool, lows: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    let items = v128.load(row + at);
    if (skipNaN) items = v128.and(items, f64x2.eq(items, items));
    const before = v128.load(highs + at);
    const high = f64x2.add(before, items);
    const taken = f64x2.sub(high, before);
    const error = f64x2.add(f64x2.sub(before, f64x2.sub(high, taken)), f64x2.sub(items, taken));
    const rest = v128.load(lows + at);
    const low = f64x2.add(rest, error);
    const rounded = v128.or(
      f64x2.ne(f64x2.sub(low, rest), error),
      f64x2.ne(f64x2.sub(low, error), rest),
    );
    v128.store(highs + at, high);
    v128.store(lows + at, v128.or(low, rounded));
  }
}
