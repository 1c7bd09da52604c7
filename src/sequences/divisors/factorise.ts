import { isPrime, SMALL_PRIMES } from "./primes.js";

/** How many steps of the walk share one gcd. */
const BATCH = 128;

/** The prime factors of a positive `n`, with repeats and in no order, in about n^(1/4) steps. */
export function factorise(n: bigint): bigint[] {
  if (n === 1n) return [];
  if (isPrime(n)) return [n];
  let factor = SMALL_PRIMES.find((prime) => n % prime === 0n) ?? n;
  for (let shift = 1n; factor === n; shift++) factor = rho(n, shift);
  return [...factorise(factor), ...factorise(n / factor)];
}

/** Pollard's rho with Brent's cycle search: a factor of the composite `n`, or `n` on bad luck. */
function rho(n: bigint, shift: bigint): bigint {
  const step = (x: bigint): bigint => (x * x + shift) % n;
  let hare = 2n;
  for (let lap = BATCH; ; lap *= 2) {
    const tortoise = hare;
    for (let walked = 0; walked < lap; walked += BATCH) {
      let retraced = hare;
      let gaps = 1n;
      for (let i = 0; i < BATCH; i++) {
        hare = step(hare);
        gaps = (gaps * (hare - tortoise)) % n;
      }
      if (gcd(gaps, n) === 1n) continue;
      // A batch may meet every factor, so it is walked again to find the first.
      for (;;) {
        retraced = step(retraced);
        const factor = gcd(retraced - tortoise, n);
        if (factor !== 1n) return factor;
      }
    }
  }
}

function gcd(a: bigint, b: bigint): bigint {
  if (b !== 0n) return gcd(b, a % b);
  return a < 0n ? -a : a;
}
