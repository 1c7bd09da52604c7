// What the statistics need of the doubles from `start` to `end`: a multiple of 16 bytes, and at most
// 8,192 items.
//
// For a power of two g, adding and taking away σ = 1.5 × 2^52 g rounds a distance d from a pivot to a
// multiple a of g, and leaves b = d - a with |b| ≤ g / 2.
//
// - Σa and Σa² are exact if the second comes out below 2^53 g²: in units of g and g² they are then
//   whole numbers below 2^53 all the way.
// - Σb and Σb(a + d), which is Σd² - Σa², are rounded. A term has at most 2 roundings of its own, 64
//   in its stretch and 65 after. So each sum is off by under 2^-45 of the sum of its terms' sizes.

const SIGMA: f64 = 6755399441055744.0;

/** So many bytes are added up before their total joins the rest. */
const STRETCH: usize = 1024;

let fineSum: f64 = 0;
let coarseSquares: f64 = 0;
let fineSquares: f64 = 0;

function addLanes(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}

/** Returns Σa, and `part` then gives the other sums. A NaN that is skipped counts as the pivot. */
export function distances(start: usize, end: usize, pivot: f64, grid: f64, skipNaN: bool): f64 {
  const origin = f64x2.splat(pivot);
  const sigma = f64x2.splat(grid * SIGMA);
  const zero = f64x2.splat(0);
  let coarse = zero;
  let squares = zero;
  let fine = zero;
  let rest = zero;
  for (let at = start; at < end; ) {
    let fineHere = zero;
    let restHere = zero;
    for (const stop = at + min(STRETCH, end - at); at < stop; at += 16) {
      let d = f64x2.sub(v128.load(at), origin);
      if (skipNaN) d = v128.and(d, f64x2.eq(d, d));
      const a = f64x2.sub(f64x2.add(d, sigma), sigma);
      const b = f64x2.sub(d, a);
      coarse = f64x2.add(coarse, a);
      squares = f64x2.add(squares, f64x2.mul(a, a));
      fineHere = f64x2.add(fineHere, b);
      restHere = f64x2.add(restHere, f64x2.mul(b, f64x2.add(a, d)));
    }
    fine = f64x2.add(fine, fineHere);
    rest = f64x2.add(rest, restHere);
  }
  fineSum = addLanes(fine);
  coarseSquares = addLanes(squares);
  fineSquares = addLanes(rest);
  return addLanes(coarse);
}

/** Σb for 0, Σa² for 1, and Σb(a + d) for 2. */
export function part(which: i32): f64 {
  return which === 0 ? fineSum : which === 1 ? coarseSquares : fineSquares;
}

/**
 * The exact way, for at most 1,024 items below 2^21 g. Each is cut into multiples a, b and c of g,
 * 2^-22 g and 2^-44 g. None has more than 2^21 units, so their sums and those of their products are
 * whole numbers up to 2^52. It writes nine of those to the address `to`: three that add up to Σx, and
 * six to Σx². An item that has lower bits, or is NaN, is left out and written behind them. It returns
 * how many those are.
 */
export function pieces(start: usize, end: usize, grid: f64, to: usize): i32 {
  const sigmaA = f64x2.splat(grid * SIGMA);
  const sigmaB = f64x2.splat((grid * SIGMA) / 4194304.0);
  const sigmaC = f64x2.splat((grid * SIGMA) / 17592186044416.0);
  let sumA = f64x2.splat(0);
  let sumB = sumA;
  let sumC = sumA;
  let aa = sumA;
  let ab = sumA;
  let ac = sumA;
  let bb = sumA;
  let bc = sumA;
  let cc = sumA;
  let next = to + 72;
  for (let at = start; at < end; at += 16) {
    const items = v128.load(at);
    let a = f64x2.sub(f64x2.add(items, sigmaA), sigmaA);
    const rest = f64x2.sub(items, a);
    let b = f64x2.sub(f64x2.add(rest, sigmaB), sigmaB);
    let c = f64x2.sub(rest, b);
    const isLeftOut = f64x2.ne(f64x2.sub(f64x2.add(c, sigmaC), sigmaC), c);
    const lanes = i64x2.bitmask(isLeftOut);
    if (lanes !== 0) {
      store<f64>(next, load<f64>(at));
      next += (lanes & 1) << 3;
      store<f64>(next, load<f64>(at, 8));
      next += (lanes & 2) << 2;
      a = v128.andnot(a, isLeftOut);
      b = v128.andnot(b, isLeftOut);
      c = v128.andnot(c, isLeftOut);
    }
    sumA = f64x2.add(sumA, a);
    sumB = f64x2.add(sumB, b);
    sumC = f64x2.add(sumC, c);
    aa = f64x2.add(aa, f64x2.mul(a, a));
    ab = f64x2.add(ab, f64x2.mul(a, b));
    ac = f64x2.add(ac, f64x2.mul(a, c));
    bb = f64x2.add(bb, f64x2.mul(b, b));
    bc = f64x2.add(bc, f64x2.mul(b, c));
    cc = f64x2.add(cc, f64x2.mul(c, c));
  }
  store<f64>(to, addLanes(sumA));
  store<f64>(to, addLanes(sumB), 8);
  store<f64>(to, addLanes(sumC), 16);
  store<f64>(to, addLanes(aa), 24);
  store<f64>(to, 2 * addLanes(ab), 32);
  store<f64>(to, 2 * addLanes(ac), 40);
  store<f64>(to, addLanes(bb), 48);
  store<f64>(to, 2 * addLanes(bc), 56);
  store<f64>(to, addLanes(cc), 64);
  return <i32>(next - to - 72) >> 3;
}

/** The greatest size of an item, NaN aside, rounded down to a power of two. A subnormal gives 0. */
export function binade(start: usize, end: usize): f64 {
  let sizes = f64x2.splat(0);
  for (let at = start; at < end; at += 16) sizes = f64x2.pmax(sizes, f64x2.abs(v128.load(at)));
  const size = max(f64x2.extract_lane(sizes, 0), f64x2.extract_lane(sizes, 1));
  return reinterpret<f64>(reinterpret<u64>(size) & 0x7ff0000000000000);
}

/** How many items are not NaN. */
export function present(start: usize, end: usize): i32 {
  let counts = i64x2.splat(0);
  for (let at = start; at < end; at += 16) {
    const item = v128.load(at);
    counts = i64x2.sub(counts, f64x2.eq(item, item));
  }
  return i32x4.extract_lane(counts, 0) + i32x4.extract_lane(counts, 2);
}
