// A stable sort of doubles, by distribution. The keys of a range are dealt into about as many buckets
// of equal width, a crowded bucket is dealt out again, and one pass of insertion does the rest.
//
// Even data takes one deal. Where keys span many binades, every second deal goes by their bits, which
// rise as a logarithm does. So each two deals settle at least four of a key's 64 bits, and no input
// takes more than O(n).

/** Insertion sorts a range of up to this many keys faster than a deal would. */
const FEW: usize = 16;
/** With more buckets than this, dealing the keys out would miss the cache at each. */
const MAX_BUCKETS: usize = 16384;
/** The buckets of a longer range. The next deal then fits the cache. */
const COARSE_BUCKETS: usize = 1024;
/** Four binades, as a difference of bits. */
const WIDE: u64 = 4 << 52;

// The addresses of the arrays. The keys come first.
let order: usize = 0;
let spareKeys: usize = 0;
let spareOrder: usize = 0;
/** For each key, its bucket. */
let places: usize = 0;
let buckets: usize = 0;
/** A stack of the start, end and depth of each range that is still crowded. */
let crowded: usize = 0;
let top: usize = 0;
/** Whether the order moves with the keys. */
let keepsOrder = true;

/** Lays out the memory for `size` keys: 27 bytes for each, and 64 KiB. The order is at `8 * size`. */
export function layOut(size: usize): void {
  spareKeys = 12 * size;
  order = 8 * size;
  spareOrder = 20 * size;
  places = 24 * size;
  buckets = 26 * size;
  crowded = buckets + 4 * MAX_BUCKETS;
}

function keyAt(index: usize): f64 {
  return load<f64>(index << 3);
}

/** Multiplies `count` keys by `sign`, numbers them, drops each NaN, and returns how many are left. */
export function prepare(count: usize, sign: f64): usize {
  let kept: usize = 0;
  for (let i: usize = 0; i < count; i++) {
    const key = keyAt(i);
    if (key !== key) continue;
    store<f64>(kept << 3, key * sign);
    store<u32>(order + (kept++ << 2), i);
  }
  return kept;
}

/** Sorts the keys from `start` to `end`, of which none is NaN. */
export function sort(start: usize, end: usize, withOrder: bool): void {
  keepsOrder = withOrder;
  top = crowded;
  if (end - start > FEW && !deal(start, end, 0)) return;
  while (top > crowded) {
    top -= 12;
    deal(load<u32>(top), load<u32>(top, 4), load<u32>(top, 8));
  }
  // In pieces, so that the engine can switch to optimised code during a first long sort.
  for (let from = start; from < end; from += 4096) insert(start, from, min(from + 4096, end));
}

/** A key's bits as an integer that rises with it, and is the same for both zeros. */
function ordinal(key: f64): i64 {
  const bits = reinterpret<i64>(key);
  return bits < 0 ? i64.MIN_VALUE - bits : bits;
}

/** Notes the bucket of each key of a range, where `scale` buckets fit in a unit. */
function placeByValue(start: usize, end: usize, low: f64, scale: f64): void {
  const slots = places;
  for (let i = start; i < end; i++) {
    // Adding 2^52 leaves the nearest integer in the low bits, and is faster than a conversion.
    store<u16>(slots + (i << 1), reinterpret<u64>((keyAt(i) - low) * scale + 4503599627370496.0));
  }
}

/** The same by the keys' bits, of which all but the lowest `shift` count. */
function placeByBits(start: usize, end: usize, low: i64, shift: i64): void {
  for (let i = start; i < end; i++)
    store<u16>(places + (i << 1), (ordinal(keyAt(i)) - low) >>> shift);
}

/** Deals out a range, and stacks each bucket that is still crowded. False if it was in order. */
function deal(start: usize, end: usize, depth: u32): bool {
  let next = start + 1;
  while (next < end && keyAt(next - 1) <= keyAt(next)) next++;
  if (next === end) return false;
  let lows = f64x2.splat(keyAt(start));
  let highs = f64x2.splat(keyAt(next - 1));
  for (; next < end; next += 2) {
    const pair = v128.load(min(next, end - 2) << 3);
    lows = f64x2.pmin(lows, pair);
    highs = f64x2.pmax(highs, pair);
  }
  const low = min(f64x2.extract_lane(lows, 0), f64x2.extract_lane(lows, 1));
  const high = max(f64x2.extract_lane(highs, 0), f64x2.extract_lane(highs, 1));

  const count = end - start;
  const size: usize = count > MAX_BUCKETS ? COARSE_BUCKETS : count;
  const scale = <f64>(size - 1) / (high - low);
  const span = <u64>(ordinal(high) - ordinal(low));
  // This is a pass of its own, since a processor may hold up each load until it knows the address of
  // every store before it.
  if (scale > 0 && scale < Infinity && !(depth & 1 && span > WIDE))
    placeByValue(start, end, low, scale);
  else
    placeByBits(start, end, ordinal(low), max<i64>(0, 33 - <i64>clz(span) + <i64>clz(<u32>size)));

  const tally = buckets;
  const slots = places;
  memory.fill(tally, 0, size << 2);
  for (let i = start; i < end; i++) {
    const slot = tally + ((<usize>load<u16>(slots + (i << 1))) << 2);
    store<u32>(slot, load<u32>(slot) + 1);
  }
  for (let slot = tally, at = start; slot < tally + (size << 2); slot += 4) {
    const held = <usize>load<u32>(slot);
    store<u32>(slot, at);
    if (held > FEW) {
      store<u32>(top, at);
      store<u32>(top, at + held, 4);
      store<u32>(top, depth + 1, 8);
      top += 12;
    }
    at += held;
  }
  scatter(start, end);
  return true;
}

/** Moves each key of a range to the next free place of its bucket. */
function scatter(start: usize, end: usize): void {
  const tally = buckets;
  const slots = places;
  const keys = spareKeys;
  const from = spareOrder;
  const to = order;
  const moves = keepsOrder;
  memory.copy(keys + (start << 3), start << 3, (end - start) << 3);
  if (moves) memory.copy(from + (start << 2), to + (start << 2), (end - start) << 2);
  for (let i = start; i < end; i++) {
    const slot = tally + ((<usize>load<u16>(slots + (i << 1))) << 2);
    const at = <usize>load<u32>(slot);
    const key = load<f64>(keys + (i << 3));
    const index = load<u32>(from + (i << 2));
    store<u32>(slot, at + 1);
    store<f64>(at << 3, key);
    if (moves) store<u32>(to + (at << 2), index);
  }
}

/** Inserts the keys from `from` to `to` among those before them, back to `start`. */
function insert(start: usize, from: usize, to: usize): void {
  const indices = order;
  for (let i = max(from, start + 1); i < to; i++) {
    const key = keyAt(i);
    if (keyAt(i - 1) <= key) continue;
    const index = load<u32>(indices + (i << 2));
    let hole = i;
    do {
      store<f64>(hole << 3, keyAt(hole - 1));
      store<u32>(indices + (hole << 2), load<u32>(indices + ((hole - 1) << 2)));
    } while (--hole > start && keyAt(hole - 1) > key);
    store<f64>(hole << 3, key);
    store<u32>(indices + (hole << 2), index);
  }
}
