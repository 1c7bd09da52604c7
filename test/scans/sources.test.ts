import { runInNewContext } from "node:vm";
import { register } from "shortfold";
import { describe, expect, onTestFinished, test } from "vitest";
import { FloatSum } from "../../src/kernels/float-sum.ts";
import { addArray } from "../../src/kernels/plain-sum.ts";
import { isBoxed } from "../../src/scans/boxed.ts";
import { isIndexed, itemsOf } from "../../src/scans/items.ts";
import { knownLength } from "../../src/scans/known-length.ts";
import { LeastNumbers } from "../../src/scans/least-numbers.ts";
import { isBareNumbers } from "../../src/scans/shortcut.ts";
import { bare, planted, queryFor } from "./support.ts";

const isUnboxed = (array) => isBoxed(array) === false;
const iteratedBy = (source, iterator) => Object.assign(source, { [Symbol.iterator]: iterator });

describe("a source may be read by index", () => {
  test("if it is an array or a typed array, of any realm", () => {
    const foreign = runInNewContext("[[1], new Uint8Array(1)]");
    for (const source of [[1], new Uint8Array(1), ...foreign]) expect(isIndexed(source)).toBe(true);
  });

  test("but not if it iterates in another way, or not at all", () => {
    function* values() {}
    for (const iterator of [values, Array.prototype.keys, undefined]) {
      expect(isIndexed(iteratedBy([1], iterator))).toBe(false);
    }
  });

  test("nor if it only looks like an array", () => {
    for (const source of ["a", new Set(), iteratedBy({ length: 0 }, Array.prototype.values)]) {
      expect(isIndexed(source)).toBe(false);
    }
  });
});

describe("a length is known without a scan", () => {
  test("for an array, a typed array, a Set and a Map", () => {
    const sources = [[7], new Int8Array(2), new Set("abc"), new Map([[1, 2]])];
    expect(sources.map(knownLength)).toEqual([1, 2, 3, 1]);
  });

  test("but not for one with an iterator of its own, nor for anything else", () => {
    const own = [[7], new Set([7]), new Map()].map((source) => iteratedBy(source, function* () {}));
    for (const source of [...own, "a", { size: 1 }, null]) {
      expect(knownLength(source)).toBeUndefined();
    }
  });
});

describe("an array is one of bare numbers", () => {
  test("if it holds doubles or small integers, with holes or without", () => {
    const integers = JSON.parse(`[${Array(48).fill(1)}]`);
    for (const array of [bare(48), integers, planted(bare(48), { 9: undefined })]) {
      expect(isUnboxed(array)).toBe(true);
    }
  });

  test("but not if it holds, or once held, anything else", () => {
    const array = [...bare(48), null];
    expect(isUnboxed(array)).toBe(false);
    array.pop();
    expect(isUnboxed(array)).toBe(false);
  });

  test("nor if it is short, starts with a hole, is of a subclass or cannot grow", () => {
    class List extends Array {}
    for (const source of [
      bare(47),
      planted(bare(48), { 0: undefined }),
      Object.setPrototypeOf(bare(48), List.prototype),
      Object.preventExtensions(bare(48)),
      new Float64Array(48),
    ]) {
      expect(isUnboxed(source)).toBe(false);
    }
  });
});

test("an array is known to be boxed by its first item, or by a probe", () => {
  const boxed = [[{}], ["a"], [null], [...bare(48), null]];
  expect(boxed.map(isBoxed)).toEqual([true, true, true, true]);
  for (const array of [[], [undefined], [1, null], planted(bare(48), { 0: undefined })]) {
    expect(isBoxed(array)).toBeUndefined();
  }
});

describe("the loops for arrays of numbers", () => {
  const serve = (source, options?) => isBareNumbers(source, queryFor("max", source, options));

  test("read no array with a hole, wherever it is", () => {
    expect(serve(bare(60))).toBe(true);
    for (const at of [0, 30, 59]) expect(serve(planted(bare(60), { [at]: undefined }))).toBe(false);
  });

  test("read none whose items a callback or an iterator must see", () => {
    for (const option of ["of", "key", "compare"]) {
      expect(serve(bare(60), { [option]: () => 0 })).toBe(false);
    }
    expect(serve(iteratedBy(bare(60), function* () {}))).toBe(false);
  });

  test("take nothing else for a number, should the engine hide it from the probe", () => {
    for (let at = 0; at < 11; at++) {
      const items = Array(11).fill(5).with(at, "5");
      expect(addArray(new FloatSum(false), items, true)).toBe(false);
      const least = new LeastNumbers(1, 1000);
      least.offer(Array(40).fill(1), 0, 40, 1);
      expect(least.offer(items, 0, 11, 1)).toBe(false);
    }
  });
});

test("registered items are inherited past a nearer registration that has none", () => {
  class Base {}
  class Derived extends Base {}
  onTestFinished(register(Base, { items: () => [7] }));
  onTestFinished(register(Derived, { len: () => 1 }));
  expect(itemsOf(new Derived())).toEqual([7]);
});
