import { fail } from "../../errors.js";
import { compare } from "../../reductions/compare.js";
import { checkCount, checkInteger, checkPair } from "../checks.js";
import { isExact } from "../positions.js";
import { factorise } from "./factorise.js";
import type { Factor } from "./in-order.js";
import { isPrime } from "./primes.js";

const name = "divisors";

/** The factors of a caller's number, ascending. */
export function factorsOf(n: number | bigint): Factor[] {
  checkInteger(name, "n", n);
  if (n < 1) fail({ name }, `n is ${n}`, "pass a positive integer", RangeError);
  if (n > 2 ** 64) {
    fail({ name }, "n is past 2^64", "pass its factors, as [[prime, power], ...]", RangeError);
  }
  return gather(factorise(BigInt(n)).map((prime) => [prime, 1]));
}

/** A caller's factors, checked and ascending. */
export function readFactors(pairs: readonly Factor<number | bigint>[]): Factor[] {
  for (const pair of pairs) {
    checkPair(name, "[prime, power]", pair);
    const [prime, power] = pair;
    checkInteger(name, "a prime", prime, ["the first prime", pairs[0][0]]);
    checkCount(name, "a power", power);
    if (!isPrime(BigInt(prime))) {
      fail({ name }, `${prime} is not a prime`, "pass its prime factors", RangeError);
    }
  }
  const factors = gather(pairs.map(([prime, power]) => [BigInt(prime), power]));
  if (typeof pairs[0]?.[0] === "number" && !fitsNumber(factors)) {
    fail({ name }, "the product is past 2^53", "pass the primes as bigints", RangeError);
  }
  return factors;
}

/** The number that has these factors. */
export function multiplyOut(factors: readonly Factor[]): bigint {
  return factors.reduce((n, [prime, power]) => n * prime ** BigInt(power), 1n);
}

/** The powers are looked at first, since a huge one would take long to multiply out. */
function fitsNumber(factors: readonly Factor[]): boolean {
  return factors.every(([, power]) => power <= 53) && isExact(multiplyOut(factors));
}

/** Sorts the primes, and lists each once. */
function gather(factors: readonly Factor[]): Factor[] {
  const powers = new Map<bigint, number>();
  for (const [prime, power] of factors) {
    if (power > 0) powers.set(prime, (powers.get(prime) ?? 0) + power);
  }
  return [...powers].sort(compare);
}
