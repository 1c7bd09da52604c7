// What the statistics need of the doubles from `start` to `end`: a multiple of 16 bytes, and at most
// 8,192 items.
//
// Each distance d from a pivot is at most 2^20 g, for a power of two g. Adding and taking away
// σ = 1.5 × 2^52 g rounds it to a multiple a of g, and leaves b = d - a with |b| ≤ g / 2.
//
// - Σa and Σa² are exact: in units of g and g² they are whole numbers, up to 2^33 and 2^53.
// - Σb and Σb(a + d), which is Σd² - Σa², are rounded. A term has at most 2 roundings of its own, 64
//   in its stretch and 65 after. So each sum is off by under 2^-45 of the sum of its terms' sizes.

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
  const sigma = f64x2.splat(grid * 6755399441055744.0);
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

/** How many items are not NaN. */
export function present(start: usize, end: usize): i32 {
  let counts = i64x2.splat(0);
  for (let at = start; at < end; at += 16) {
    const item = v128.load(at);
    counts = i64x2.sub(counts, f64x2.eq(item, item));
  }
  return i32x4.extract_lane(counts, 0) + i32x4.extract_lane(counts, 2);
}
