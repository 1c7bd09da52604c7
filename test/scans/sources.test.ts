import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { isIndexed } from "../../src/scans/items.ts";
import { knownLength } from "../../src/scans/known-length.ts";
import { blockReader } from "../../src/scans/number-blocks.ts";
import { isUnboxed } from "../../src/scans/unboxed.ts";
import { bare, planted, queryFor } from "./support.ts";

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

describe("a block of doubles", () => {
  const readerOf = (source, options?) => blockReader(source, queryFor("sorted", source, options));

  test("holds the items from its start to its end, of an array or a typed array", () => {
    for (const source of [bare(60), Float32Array.from(bare(60))]) {
      for (let end = 6; end < 16; end++) {
        expect([...readerOf(source)(5, end).subarray(0, end - 5)]).toEqual(bare(end).slice(5));
      }
    }
  });

  test("is refused where an item is no number", () => {
    for (let at = 5; at < 16; at++) {
      const read = readerOf(planted(bare(60), { [at]: undefined }));
      expect(read(5, 16)).toBeUndefined();
      expect(read(0, at)).toBeInstanceOf(Float64Array);
    }
  });

  test("is not read from bigints, or where a callback must see the items", () => {
    expect(readerOf(new BigInt64Array(60))).toBeUndefined();
    for (const source of [bare(60), new Float64Array(60)]) {
      for (const option of ["of", "key", "compare"]) {
        expect(readerOf(source, { [option]: () => 0 })).toBeUndefined();
      }
    }
  });
});
