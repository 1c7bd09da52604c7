import { runInNewContext } from "node:vm";
import { register } from "shortfold";
import { describe, expect, onTestFinished, test } from "vitest";
import { indexOfGreatest } from "../../src/reductions/extremes/greatest.loop.ts";
import { copierTo } from "../../src/sources/copy-numbers.loop.ts";
import { isIndexed, itemsOf, knownLength } from "../../src/sources/items.ts";
import { BOXED, storageOf, UNBOXED, UNKNOWN } from "../../src/sources/v8/storage.ts";
import { bare, planted } from "./support.ts";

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

describe("an array's storage", () => {
  test("is unboxed if it holds doubles or small integers, with holes or without", () => {
    const integers = JSON.parse(`[${Array(64).fill(1)}]`);
    const holey = [0, 9].map((at) => planted(bare(64), { [at]: undefined }));
    for (const array of [bare(64), integers, ...holey]) expect(storageOf(array)).toBe(UNBOXED);
  });

  test("is boxed if it holds, or once held, anything else", () => {
    const once = [...bare(64), null];
    once.pop();
    for (const array of [[{}], ["a"], [null], [...bare(64), null], once]) {
      expect(storageOf(array)).toBe(BOXED);
    }
  });

  test("is unknown if it starts with a number and is short, of a subclass or cannot grow", () => {
    class List extends Array {}
    const subclassed = Object.setPrototypeOf(bare(64), List.prototype);
    for (const array of [
      [],
      [undefined],
      bare(63),
      subclassed,
      Object.preventExtensions(bare(64)),
    ]) {
      expect(storageOf(array)).toBe(UNKNOWN);
    }
  });
});

describe("a loop for numbers takes nothing else for one, whatever the probe has said", () => {
  const positions = [...Array(21).keys()];
  const fives = (at, item) => [9, ...Array(21).fill(5).with(at, item), 9];

  test("as it copies them", () => {
    for (const at of positions) {
      const doubles = new Float64Array(22);
      const copy = (item) => copierTo(doubles)(fives(at, item), 1, 0, 21);
      expect([copy("5"), copy(null), copy(7)]).toEqual([at, at, 21]);
      expect([...doubles]).toEqual([...fives(at, 7).slice(1, -1), 0]);
    }
  });

  test("as it seeks the greatest", () => {
    for (const at of positions) {
      const seek = (item, sign, skips) =>
        indexOfGreatest(fives(at, item), 1, 22, sign, false, skips, skips);
      const here = fives(at, 6).indexOf(6);
      expect([seek(6, 1), seek(4, -1), seek(NaN, 1)]).toEqual([here, here, here]);
      expect([seek(null, 1), seek("5", 1, true)]).toEqual([undefined, undefined]);
      const firstFive = here === 1 ? 2 : 1;
      expect([seek(NaN, 1, true), seek(null, 1, true)]).toEqual([firstFive, firstFive]);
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
