// The variance of a few doubles, with nothing allocated.
//
// Let T² be n times the sum of the squared distances from the first item, and u = 2^-53. Adding and
// taking away σ = 2^28 T rounds an item to a multiple of some g ≥ 2^-26 T, and leaves a rest b with
// |b| ≤ 2^-24 T. With A for the distance between rounded items, the scatter nΣx² - (Σx)² is
//
//   (nΣA² - (ΣA)²) + (nΣb(2A + b) - Σb(2ΣA + Σb)).
//
// The first part is exact: in units of g², each term is a whole number below 2^53. In the second,
// Σ|A| ≤ 1.01 T, so its roundings come to less than 4.3 n(n + 5) u 2^-24 T².
import { HUGE, settleQuotient, settleRoot, TINY } from "./settle.js";

/** With more items, the bound leaves the rounding open more than a few times in a hundred. */
export const FEW_SPREAD = 128;

/** The variance of one double or more, or its `root`. NaN where that is the answer, or is not settled. */
export function shortSpread(
  doubles: Float64Array,
  count: number,
  population: boolean,
  root: boolean,
): number {
  const first = doubles[0];
  let distances = 0;
  for (let i = 1; i < count; i++) distances += (doubles[i] - first) * (doubles[i] - first);
  const divisor = count * (population ? count : count - 1);
  if (!(distances > TINY && distances < HUGE)) return areEqual(doubles, count) ? 0 / divisor : NaN;
  // Within a factor of two a difference is exact. Otherwise every item is far below σ as it is.
  const pivot = first * first > 5 * distances ? first : 0;
  const sigma = Math.sqrt(count * distances) * 2 ** 28;
  const origin = first - pivot + sigma;
  let coarse = 0;
  let squares = 0;
  let fine = 0;
  let rest = 0;
  for (let i = 0; i < count; i++) {
    const item = doubles[i] - pivot;
    const rounded = item + sigma;
    const a = rounded - origin;
    const b = item - (rounded - sigma);
    coarse += a;
    squares += a * a;
    fine += b;
    rest += b * (a + a + b);
  }
  const high = count * squares - coarse * coarse;
  const low = count * rest - fine * (coarse + coarse + fine);
  const error = count * distances * count * (count + 5) * (4.3 * 2 ** -77);
  return root ? settleRoot(high, low, error, divisor) : settleQuotient(high, low, error, divisor);
}

/** Whether all are one finite number. */
function areEqual(doubles: Float64Array, count: number): boolean {
  for (let i = 0; i < count; i++) if (doubles[i] - doubles[0] !== 0) return false;
  return true;
}
