import { inspect } from "node:util";
import fc from "fast-check";
import { len, nlargest, sorted, spans, sum } from "shortfold";
import { checkLaws } from "shortfold/testing";
import { expect, test } from "vitest";
import { BASICS, loose, OPTION_SETS, scanned } from "./support.js";

type Pair = [number, number];

const pairs = fc.array(
  fc.tuple(fc.integer({ min: -20, max: 20 }), fc.nat(6)).map(([a, n]): Pair => [a, a + n]),
  { maxLength: 6 },
);
const universe = Array.from({ length: 50 }, (_, i) => i - 22);
const members = (list: Pair[]) => universe.filter((x) => list.some(([a, b]) => a <= x && x < b));

test("the items are the union of the spans, and obey the law", () => {
  fc.assert(
    fc.property(pairs, (list) => {
      const set = spans(...list);
      const big = spans(...list.map(([a, b]) => [BigInt(a), BigInt(b)] as const));
      expect([...set]).toEqual(members(list));
      expect([...big]).toEqual(members(list).map(BigInt));
      expect(universe.filter((x) => set.has(x) || set.has(x + 0.5))).toEqual(members(list));
      checkLaws(set, ...OPTION_SETS);
      checkLaws(big, ...OPTION_SETS);
    }),
    { numRuns: 60 },
  );
});

test("the sum of several is their union", () => {
  fc.assert(
    fc.property(pairs, pairs, (a, b) => {
      expect([...sum([spans(...a), spans(...b)], { initial: spans() })]).toEqual(
        members([...a, ...b]),
      );
    }),
  );
  expect(() => loose.sum([spans([1, 2]), spans([1n, 2n])])).toThrow(TypeError);
  expect(() => loose.sum([spans([1, 2]), 3])).toThrow(TypeError);
});

test("huge spans are not scanned", () => {
  const huge = spans([-1e12, 0], [5, 1e12]);
  expect(scanned(huge, `${BASICS} argmin argmax`, {})).toEqual([]);
  expect([len(huge), sum(huge), nlargest(1, huge)]).toEqual([2e12 - 5, -1e12 - 10, [1e12 - 1]]);
  expect(() => sorted(huge)).toThrow(/100 million/);
  checkLaws(spans([2 ** 53 - 7, 2 ** 53]), { initial: 0.5 });
});

test("an empty set of bigints sums to 0n, and no item is -0", () => {
  expect(sum(spans([1n, 1n]))).toBe(0n);
  expect([...spans([-0, 1])]).toEqual([0]);
});

test.each([
  [[[6, 3]], RangeError],
  [[[0, Number.NaN]], RangeError],
  [[[0, 1.5]], RangeError],
  [[[0, 1n]], TypeError],
  [
    [
      [0, 1],
      [2n, 3n],
    ],
    TypeError,
  ],
  [[3, 6], TypeError],
])("bad input %# is refused", (args, Kind) => {
  expect(() => loose.spans(...args)).toThrow(Kind);
});

test("it prints its merged spans", () => {
  expect(inspect(spans([5, 8], [1, 5], [9, 10]))).toBe("spans([1, 8], [9, 10])");
});
