import { inspect } from "node:util";
import { all, any, interval, max, min, minmax } from "shortfold";
import { expect, test } from "vitest";
import { loose } from "./support.js";

test("its ends are its extremes", () => {
  const [low, high] = [new Date(1), new Date(5)];
  expect(minmax(interval(-Infinity, 2.5))).toEqual([-Infinity, 2.5]);
  expect(min(interval(low, high), { missing: "skip" })).toBe(low);
  expect(max(interval(low, high), { last: true })).toBe(high);
  expect(max(interval(1, 2), { initial: 7 })).toBe(7);
});

test("it has both bounds and what lies between, of their kind", () => {
  const values = [0, 1, 1.5, 2, 3, Number.NaN, 1n, "1", null] as number[];
  expect(values.filter((x) => interval(1, 2).has(x))).toEqual([1, 1.5, 2]);
  const days = interval(new Date(1), new Date(5));
  expect([5, 6, Number.NaN].map((time) => days.has(new Date(time)))).toEqual([true, false, false]);
});

test("any and all look for a zero", () => {
  const cases = [interval(0, 0), interval(-1, 1), interval(1, 2), interval(-1n, 0n)];
  expect(cases.map((each) => any(each))).toEqual([false, true, true, true]);
  expect(cases.map((each) => all(each))).toEqual([false, false, true, false]);
  expect(all(interval(new Date(-1), new Date(1)))).toBe(true);
});

test("it cannot be scanned", () => {
  for (const name of ["sum", "len", "sorted"]) {
    expect(() => loose[name](interval(0, 1))).toThrow(/not iterable/);
  }
  expect(() => loose.max(interval(0, 1), { key: Math.sin })).toThrow(/does not accept "key"/);
});

test.each([
  [2, 1, RangeError],
  [0, Number.NaN, RangeError],
  [new Date(Number.NaN), new Date(0), RangeError],
  [0, 1n, TypeError],
  [new Date(0), 1, TypeError],
  [0, undefined, TypeError],
])("bad bounds %# are refused", (low, high, Kind) => {
  expect(() => loose.interval(low, high)).toThrow(Kind);
});

test("it prints as its call", () => {
  expect(inspect(interval(0n, 1n))).toBe("interval(0n, 1n)");
});
