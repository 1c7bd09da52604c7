// Sorts out the doubles from `start` to `end`, a multiple of 32 bytes, by two bounds.

let copied: usize = 0;

/** Returns how many lie below `low`, and copies those from there to `high` to the address `to`. */
export function collect(start: usize, end: usize, low: f64, high: f64, to: usize): i32 {
  const lows = f64x2.splat(low);
  const highs = f64x2.splat(high);
  let below = i64x2.splat(0);
  let next = to;
  for (let at = start; at < end; at += 32) {
    const front = v128.load(at);
    const back = v128.load(at, 16);
    const frontBelow = f64x2.lt(front, lows);
    const backBelow = f64x2.lt(back, lows);
    below = i64x2.sub(below, i64x2.add(frontBelow, backBelow));
    const frontBetween = v128.andnot(f64x2.le(front, highs), frontBelow);
    const backBetween = v128.andnot(f64x2.le(back, highs), backBelow);
    let between = i32x4.bitmask(i32x4.shuffle(frontBetween, backBetween, 0, 2, 4, 6));
    for (; between !== 0; between &= between - 1, next += 8) {
      store<f64>(next, load<f64>(at + ((<usize>ctz(between)) << 3)));
    }
  }
  copied = (next - to) >> 3;
  return i32x4.extract_lane(below, 0) + i32x4.extract_lane(below, 2);
}

/** How many the last `collect` has copied. */
export function collected(): usize {
  return copied;
}
