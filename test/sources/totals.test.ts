import { all, any } from "shortfold";
import { describe, expect, test } from "vitest";
import { call, expectError } from "../support/calls.ts";
import { bare, inBulk, planted } from "./support.ts";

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
      expect(inBulk("sum", source(bare(length)))).toBe(length ** 2 / 2);
    }
  });

  test("with an initial number", () => {
    expect(inBulk("sum", source(halves), { initial: 7 })).toBe(57);
  });

  test("and an initial that is missing or of another kind counts as a first item would", () => {
    expect(call("sum", source(halves), { initial: NaN })).toBe(NaN);
    for (const initial of [null, 1n, "1"]) {
      expectError(() => call("sum", source(halves), { initial }), TypeError);
    }
  });

  test("with a NaN, unless that is an error", () => {
    expect([inBulk("sum", spoilt), inBulk("sum", spoilt, skip)]).toEqual([NaN, 49.5]);
    expectError(() => call("sum", spoilt, { missing: "throw" }), TypeError, "(item 70)");
    expect(inBulk("sum", source(halves), { missing: "throw" })).toBe(50);
  });

  test("to tell a zero from nothing", () => {
    const nans = bare(100, () => NaN);
    const options = { ...skip, default: "none" };
    expect(inBulk("sum", source(nans), options)).toBe("none");
    expect(inBulk("sum", source(nans), { default: "none" })).toBe(NaN);
    expect(inBulk("sum", source(nans), skip)).toBe(0);
    expect(inBulk("sum", source(planted(nans, { 70: 0 })), options)).toBe(0);
  });
});

test("the sum of a typed array of bigints needs no scan, and takes no number as initial", () => {
  const items = new BigInt64Array(100).fill(3n);
  expect([inBulk("sum", items), inBulk("sum", items, { initial: 7n })]).toEqual([300n, 307n]);
  expectError(() => call("sum", items, { initial: 7 }), TypeError, "(item 0)");
});

describe.each(SOURCES)("any and all of %s need no scan", (_, source) => {
  const both = (items) => ["any", "all"].map((name) => inBulk(name, source(items)));

  test("when no item decides", () => {
    expect(both(bare(70, () => 1))).toEqual([true, true]);
    expect(both(bare(70, (i) => [0, -0, NaN][i % 3]))).toEqual([false, false]);
  });

  test("when any one does", () => {
    for (const at of [0, 20, 69]) {
      expect(both(bare(70, (i) => (i === at ? 0 : 1)))).toEqual([true, false]);
      expect(both(bare(70, (i) => (i === at ? 1 : 0)))).toEqual([true, false]);
    }
  });
});

test("a hole in an array of numbers is missing", () => {
  const holey = planted(bare(4200), { 3000: undefined });
  for (const name of ["sum", "max", "sorted"])
    expectError(() => call(name, holey), TypeError, "(item 3000)");
  expect(all(holey)).toBe(false);
});

test("any and all of an array of numbers heed of, and an iterator of its own", () => {
  const ones = bare(60, () => 1);
  expect([any(ones, (x) => x > 1), all(ones, (x) => x > 1)]).toEqual([false, false]);
  expect(any(Object.assign(ones, { [Symbol.iterator]: () => [0].values() }))).toBe(false);
});
