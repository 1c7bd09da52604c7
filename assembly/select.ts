// Sorts out the doubles from `start` to `end`, a multiple of 64 bytes, by a bound or two.

let heldCount: i32 = 0;
let copiedCount: i32 = 0;

function addLanes(counts: v128): i32 {
  const pairs = i32x4.add(counts, i32x4.shuffle(counts, counts, 2, 3, 0, 1));
  return i32x4.extract_lane(pairs, 0) + i32x4.extract_lane(pairs, 1);
}

/** The masks of two pairs of doubles, as one of four lanes. */
function narrow(front: v128, back: v128): v128 {
  return i32x4.shuffle(front, back, 0, 2, 4, 6);
}

/**
 * Returns how many lie below `low`, and copies those that are not above `high` either to the address
 * `to`. That includes each NaN.
 */
export function collect(start: usize, end: usize, low: f64, high: f64, to: usize): i32 {
  if (low === high) return countAround(start, end, low);
  const lows = f64x2.splat(low);
  const highs = f64x2.splat(high);
  let below = i32x4.splat(0);
  let next = to;
  // A branch for each item between would be missed as often, so they are marked 64 at a time.
  for (let first = start; first < end; first += 512) {
    const stop = min(first + 512, end);
    let outside: u64 = ~0;
    for (let at = stop; at > first; ) {
      at -= 32;
      const front = v128.load(at);
      const back = v128.load(at, 16);
      const isBelow = narrow(f64x2.lt(front, lows), f64x2.lt(back, lows));
      const isAbove = narrow(f64x2.gt(front, highs), f64x2.gt(back, highs));
      below = i32x4.sub(below, isBelow);
      outside = (outside << 4) | <u64>i32x4.bitmask(v128.or(isBelow, isAbove));
    }
    for (let between = ~outside; between !== 0; between &= between - 1, next += 8) {
      store<f64>(next, load<f64>(first + ((<usize>ctz(between)) << 3)));
    }
  }
  heldCount = copiedCount = <i32>(next - to) >> 3;
  return addLanes(below);
}

/** Equal items need no copy, so only a NaN counts as copied. */
function countAround(start: usize, end: usize, pivot: f64): i32 {
  const pivots = f64x2.splat(pivot);
  let below = i64x2.splat(0);
  let equal = below;
  let unordered = below;
  for (let at = start; at < end; at += 16) {
    const items = v128.load(at);
    below = i64x2.sub(below, f64x2.lt(items, pivots));
    equal = i64x2.sub(equal, f64x2.eq(items, pivots));
    unordered = i64x2.sub(unordered, f64x2.ne(items, items));
  }
  heldCount = addLanes(equal);
  copiedCount = addLanes(unordered);
  return addLanes(below);
}

/** How many the last `collect` has found from `low` to `high`. */
export function held(): i32 {
  return heldCount;
}

/** How many it has copied. */
export function copied(): i32 {
  return copiedCount;
}

/** All ones where both pairs of doubles at an address, times the sign, are at the bar or above. */
function areBehind(at: usize, signs: v128, bars: v128): v128 {
  const front = f64x2.ge(f64x2.mul(v128.load(at), signs), bars);
  return v128.and(front, f64x2.ge(f64x2.mul(v128.load(at, 16), signs), bars));
}

/** The address of the first 64 bytes in which an item times the sign is below the bar, or is NaN. */
export function ahead(start: usize, end: usize, sign: f64, bar: f64): usize {
  const signs = f64x2.splat(sign);
  const bars = f64x2.splat(bar);
  let at = start;
  for (; at < end; at += 64) {
    if (!i64x2.all_true(v128.and(areBehind(at, signs, bars), areBehind(at + 32, signs, bars))))
      break;
  }
  return at;
}
