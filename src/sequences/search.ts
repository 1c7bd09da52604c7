/**
 * The least index from 0 up at which `holds` is true. It must turn true somewhere, and stay so.
 * Costs O(log d) calls, where d is the distance from `guess` to the answer.
 */
export function firstIndex(holds: (index: bigint) => boolean, guess: bigint): bigint {
  let high = guess < 0n ? 0n : guess;
  let low = high - 1n;
  for (let stride = 1n; !holds(high); stride *= 2n) {
    low = high;
    high += stride;
  }
  for (let stride = 1n; low >= 0n && holds(low); stride *= 2n) {
    high = low;
    low = low < stride ? -1n : low - stride;
  }
  while (high - low > 1n) {
    const middle = (low + high) / 2n;
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}
