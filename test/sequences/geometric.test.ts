import { inspect } from "node:util";
import fc from "fast-check";
import { all, geometric, max, min, nsmallest, sorted, sum, UnboundedError } from "shortfold";
import { checkLaws } from "shortfold/testing";
import { expect, test } from "vitest";
import { BASICS, loose, OPTION_SETS, scanned } from "./support.js";

const numbers = fc.oneof(
  fc.constantFrom(
    0,
    -0,
    1,
    -1,
    0.5,
    -0.5,
    2,
    -2,
    0.1,
    1e-200,
    -1e-200,
    1e200,
    -1e200,
    1 + 2 ** -52,
  ),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);

test("item i is first * ratio ** i, and the items obey the law", () => {
  fc.assert(
    fc.property(numbers, numbers, fc.nat(14), (first, ratio, count) => {
      const row = geometric(first, ratio, count);
      const items = Array.from({ length: count + 2 }, (_, i) => first * ratio ** i);
      if (first !== 0) expect([...row]).toEqual(items.slice(0, count));
      for (const x of [...items, 0, -first]) expect(row.has(x)).toBe([...row].includes(x));
      checkLaws(row, ...OPTION_SETS);
    }),
    { numRuns: 400 },
  );
});

test("bigints obey the law", () => {
  const small = fc.bigInt(-3n, 3n);
  fc.assert(
    fc.property(small, small, fc.nat(9), small, (first, ratio, count, x) => {
      const row = geometric(first, ratio, count);
      expect([...row]).toEqual(Array.from({ length: count }, (_, i) => first * ratio ** BigInt(i)));
      expect(row.has(x)).toBe([...row].includes(x));
      checkLaws(row, ...OPTION_SETS);
    }),
  );
  expect(sum(geometric(1n, 2n, 0))).toBe(0n);
});

test("a long one is not scanned", () => {
  for (const ratio of [0.5, -0.5, 1, -1, 0, 2]) {
    expect(scanned(geometric(3, ratio, 1e12), BASICS)).toEqual([]);
    checkLaws(geometric(3, ratio, 1200));
  }
  expect(() => sorted(geometric(1, 2, 1e12))).toThrow(/100 million/);
});

test("an endless one answers as real numbers would", () => {
  expect([sum(geometric(1, 0.5)), sum(geometric(3, -0.5)), sum(geometric(7n, 0n))]).toEqual([
    2,
    2,
    7n,
  ]);
  expect([max(geometric(1, 0.5)), min(geometric(1, -0.5))]).toEqual([1, -0.5]);
  expect(nsmallest(2, geometric(1, -0.5))).toEqual([-0.5, -0.125]);
  expect(all(geometric(1, 0.5))).toBe(true);
  expect([0, 2 ** -40, 0.3].map((x) => geometric(1, 0.5).has(x))).toEqual([false, true, false]);
  expect(geometric(1n, -3n).has(-27n)).toBe(true);
  expect(() => min(geometric(1, 0.5))).toThrow(UnboundedError);
  expect(() => sum(geometric(1, -1))).toThrow(UnboundedError);
});

test.each([
  [[1, 2n], TypeError],
  [[1], TypeError],
  [[1n, 2n, 3n], TypeError],
  [[Number.NaN, 2], RangeError],
  [[1, Infinity], RangeError],
  [[1, 2, -1], RangeError],
])("bad input %# is refused", (args, Kind) => {
  expect(() => loose.geometric(...args)).toThrow(Kind);
});

test("it prints as its call", () => {
  expect(inspect([geometric(1, 2), geometric(1n, 2n, 3)])).toBe(
    "[ geometric(1, 2), geometric(1n, 2n, 3) ]",
  );
});
