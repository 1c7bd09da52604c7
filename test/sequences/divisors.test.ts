import { inspect } from "node:util";
import fc from "fast-check";
import { divisors, len, max, nlargest, nsmallest, sorted, sum } from "shortfold";
import { checkLaws } from "shortfold/testing";
import { expect, test } from "vitest";
import { isPrime, SMALL_PRIMES } from "../../src/sequences/divisors/primes.js";
import { BASICS, first, loose, OPTION_SETS, scanned } from "./support.js";

const byTrial = (n: number) =>
  Array.from({ length: n }, (_, i) => i + 1).filter((d) => n % d === 0);

test("the items are those of trial division, and obey the law", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 30_000 }), fc.integer({ min: -5, max: 50 }), (n, x) => {
      expect([...divisors(n)]).toEqual(byTrial(n));
      expect([...divisors(BigInt(n))]).toEqual(byTrial(n).map(BigInt));
      expect(divisors(n).has(x / 2)).toBe(byTrial(n).includes(x / 2));
      checkLaws(divisors(n % 2 ? n : (BigInt(n) as never)), ...OPTION_SETS);
    }),
  );
});

test("the test for primes agrees with trial division", () => {
  for (let n = 10_000; n < 11_000; n++) expect(isPrime(BigInt(n))).toBe(byTrial(n).length === 2);
});

test.each([
  [4294967279n, 4294967291n],
  [2147483647n, 4294967291n],
  [101n, 103n],
])("%s × %s is factored", (p, q) => {
  expect([...divisors(p * q)]).toEqual([1n, p, q, p * q]);
  expect([...divisors(q * q)]).toEqual([1n, q, q * q]);
});

test("the ends of the allowed range are factored", () => {
  expect(len(divisors(2n ** 64n))).toBe(65);
  expect(len(divisors(2n ** 64n - 1n))).toBe(128);
  expect(len(divisors(2n ** 64n - 59n))).toBe(2);
  expect(len(divisors(3825123056546413051n))).toBe(8);
  expect([...divisors([])]).toEqual([1]);
});

test("a sum past 2^53 is rounded once", () => {
  checkLaws(divisors(2 ** 53 - 2), { initial: 0.5 }, { initial: -1e16 });
});

test("factors may come in any order, twice, or with a power of zero", () => {
  expect([
    ...divisors([
      [3, 1],
      [2, 1],
      [7, 0],
      [2, 1],
    ]),
  ]).toEqual(byTrial(12));
});

test("divisors too many to list are answered from the factors", () => {
  const many = divisors(SMALL_PRIMES.map((prime) => [prime, 3] as const));
  expect(scanned(many, `${BASICS} argmin argmax`)).toEqual([]);
  expect(len(many)).toBe(4 ** 25);
  expect(first(many, 16).at(-1)).toBe(17n);
  expect(nlargest(2, many)).toEqual([max(many), max(many) / 2n]);
  expect(() => sorted(many)).toThrow(/100 million/);
  expect(nsmallest(2, divisors([[2n, 1e12]]))).toEqual([1n, 2n]);
  expect(sum(divisors([[2n, 100]]))).toBe(2n ** 101n - 1n);
});

test.each([
  [0, RangeError, /positive/],
  [1.5, RangeError, /not an integer/],
  [Number.NaN, RangeError, /NaN/],
  [2 ** 60, RangeError, /bigints/],
  [2n ** 64n + 1n, RangeError, /factors/],
  ["12", TypeError, /a string/],
  [[2, 3], TypeError, /pair/],
  [[[561, 1]], RangeError, /561 is not a prime/],
  [[[1, 1]], RangeError, /1 is not a prime/],
  [[[3317044064679887385961981n, 1]], RangeError, /not a prime/],
  [[[2, -1]], RangeError, /power/],
  [[[2n, 1n]], TypeError, /power/],
  [[[2, 1e12]], RangeError, /2\^53/],
  [
    [
      [2, 1],
      [3n, 1],
    ],
    TypeError,
    /bigint/,
  ],
])("bad input %# is refused by name", (n, Kind, words) => {
  expect(() => loose.divisors(n)).toThrow(Kind);
  expect(() => loose.divisors(n)).toThrow(words);
});

test("it prints its factors", () => {
  expect(inspect(divisors(12n))).toBe("divisors([[2n, 2], [3n, 1]])");
});
