import { inspect } from "node:util";
import Decimal from "decimal.js";
import fc from "fast-check";
import { argmax, max, nlargest, product, repeat, sorted, sum } from "shortfold";
import { checkLaws } from "shortfold/testing";
import { expect, test, vi } from "vitest";
import { BASICS, loose, OPTION_SETS, scanned } from "./support.js";

const ODD = [0, -0, 1, -1, Number.NaN, Infinity, 1e308, -3n, true, null, undefined, "a", {}, [1]];

test("any item obeys the law", () => {
  const sets = [
    ...OPTION_SETS,
    { compare: () => 0 },
    { key: () => 1, default: 5 },
    { of: "length" },
  ];
  for (const item of [...ODD, new Decimal(2), new Date(Number.NaN)]) {
    for (const times of [0, 1, 2, 3, 6]) checkLaws(repeat(item, times), ...sets);
  }
});

test("sums and products are the scan's to the bit", () => {
  const number = fc.oneof(fc.double(), fc.constantFrom(1e308, -1e308, 0.1, -0.6, -Infinity));
  fc.assert(
    fc.property(number, fc.nat(2000), number, (x, times, initial) => {
      const items = Array<number>(times).fill(x);
      expect(sum(repeat(x, times), { initial })).toBe(sum(items, { initial }));
      expect(product(repeat(x, times), { initial })).toBe(product(items, { initial }));
    }),
  );
  expect(sum(repeat(1e308, 2), { initial: -1e308 })).toBe(1e308);
});

test("a huge one is not scanned", () => {
  const huge = repeat(0.1, 1e12);
  const key = vi.fn((x: number) => x);
  expect(scanned(huge, `${BASICS} argmin argmax product`)).toEqual([]);
  expect([sum(huge), product(huge), product(repeat(-1, 1e12 + 1))]).toEqual([1e11, 0, -1]);
  expect([max(huge, { key }), argmax(huge, { last: true })]).toEqual([0.1, 1e12 - 1]);
  expect(key).toHaveBeenCalledTimes(2);
  expect(product(repeat(2n, 1e12), { initial: 0n })).toBe(0n);
  expect(nlargest(2, huge)).toEqual([0.1, 0.1]);
  expect(() => sorted(huge)).toThrow(/100 million/);
  expect(sorted(repeat(null, 1e12), { missing: "skip" })).toEqual([]);
});

test("no bigints come to a bigint", () => {
  expect([sum(repeat(5n, 0)), product(repeat(5n, 0))]).toEqual([0n, 1n]);
});

test("times is a whole number", () => {
  for (const times of [-1, 1.5, Number.NaN, 2 ** 54])
    expect(() => repeat(1, times)).toThrow(RangeError);
  expect(() => loose.repeat(1, 2n)).toThrow(TypeError);
});

test("it prints as its call", () => {
  expect(inspect([repeat("a"), repeat({}, 2)])).toBe('[ repeat("a"), repeat(<an object>, 2) ]');
});
