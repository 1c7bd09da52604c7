/** The primes below 100. */
// biome-ignore format: a table
export const SMALL_PRIMES: readonly bigint[] = [
  2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n,
  43n, 47n, 53n, 59n, 61n, 67n, 71n, 73n, 79n, 83n, 89n, 97n,
];

/**
 * The Miller–Rabin test, with the small primes as bases. It is a proof up to 3.3e24; past that,
 * only a composite that was built to pass it does.
 */
export function isPrime(n: bigint): boolean {
  if (n < 2n) return false;
  const factor = SMALL_PRIMES.find((prime) => n % prime === 0n);
  if (factor) return factor === n;
  let odd = n - 1n;
  let halvings = 0;
  for (; odd % 2n === 0n; odd /= 2n) halvings++;
  return SMALL_PRIMES.every((base) => {
    let x = powerModulo(base, odd, n);
    if (x === 1n) return true;
    for (let i = 1; i < halvings && x !== n - 1n; i++) x = (x * x) % n;
    return x === n - 1n;
  });
}

function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (let square = base, rest = exponent; rest > 0n; rest >>= 1n) {
    if (rest & 1n) result = (result * square) % modulus;
    square = (square * square) % modulus;
  }
  return result;
}
