import { all, any, DECLINE } from "shortfold";
import { describe, expect, test } from "vitest";
import { bare, planted, shortcutOf } from "./support.ts";

const shortcut = shortcutOf(0);
const skip = { missing: "skip" };
const SOURCES = [
  ["an array of numbers", (items) => items],
  ["a Float64Array", (items) => Float64Array.from(items)],
];

describe.each(SOURCES)("the sum of %s needs no scan", (_, source) => {
  const halves = bare(100, () => 0.5);
  const spoilt = source(planted(halves, { 70: NaN }));

  test("at any length", () => {
    for (const length of [48, 2047, 2048, 2049, 4096, 4200]) {
      expect(shortcut("sum", source(bare(length)))).toBe(length ** 2 / 2);
    }
  });

  test("with an initial number", () => {
    expect(shortcut("sum", source(halves), { initial: 7 })).toBe(57);
  });

  test("but does with an initial that is missing or of another kind", () => {
    for (const initial of [NaN, null, 1n, "1"]) {
      expect(shortcut("sum", source(halves), { initial })).toBe(DECLINE);
    }
  });

  test("with a NaN, unless that is an error", () => {
    expect([shortcut("sum", spoilt), shortcut("sum", spoilt, skip)]).toEqual([NaN, 49.5]);
    expect(shortcut("sum", spoilt, { missing: "throw" })).toBe(DECLINE);
    expect(shortcut("sum", source(halves), { missing: "throw" })).toBe(50);
  });

  test("to tell a zero from nothing", () => {
    const nans = bare(100, () => NaN);
    const options = { ...skip, default: "none" };
    expect(shortcut("sum", source(nans), options)).toBe("none");
    expect(shortcut("sum", source(nans), { default: "none" })).toBe(NaN);
    expect(shortcut("sum", source(nans), skip)).toBe(0);
    expect(shortcut("sum", source(planted(nans, { 70: 0 })), options)).toBe(0);
  });
});

test("the sum of a typed array of bigints needs no scan, unless initial is a number", () => {
  const items = new BigInt64Array(100).fill(3n);
  expect([shortcut("sum", items), shortcut("sum", items, { initial: 7n })]).toEqual([300n, 307n]);
  expect(shortcut("sum", items, { initial: 7 })).toBe(DECLINE);
});

describe.each(SOURCES)("any and all of %s need no scan", (_, source) => {
  const both = (items) => ["any", "all"].map((name) => shortcut(name, source(items)));

  test("when no item decides", () => {
    expect(both(bare(50, () => 1))).toEqual([true, true]);
    expect(both(bare(50, (i) => [0, -0, NaN][i % 3]))).toEqual([false, false]);
  });

  test("when any one does", () => {
    for (const at of [0, 20, 49]) {
      expect(both(bare(50, (i) => (i === at ? 0 : 1)))).toEqual([true, false]);
      expect(both(bare(50, (i) => (i === at ? 1 : 0)))).toEqual([true, false]);
    }
  });
});

test("a hole in an array of numbers is left to the scan", () => {
  const holey = planted(bare(4200), { 3000: undefined });
  for (const name of ["sum", "all", "max", "sorted"]) expect(shortcut(name, holey)).toBe(DECLINE);
});

test("any and all of an array of numbers heed of, and an iterator of its own", () => {
  const ones = bare(60, () => 1);
  expect([any(ones, (x) => x > 1), all(ones, (x) => x > 1)]).toEqual([false, false]);
  expect(any(Object.assign(ones, { [Symbol.iterator]: () => [0].values() }))).toBe(false);
});
