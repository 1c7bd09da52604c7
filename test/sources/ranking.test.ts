import { DECLINE, nlargest, nsmallest, protocol, sorted, UnboundedError } from "shortfold";
import { sorted as sortedLater } from "shortfold/async";
import { describe, expect, test, vi } from "vitest";
import { checkCollectable } from "../../src/engine/collectable.ts";
import { Entries } from "../../src/reductions/ranking/entries.ts";
import { randomFrom } from "../support/arbitraries.ts";
import { expectError, from, watched } from "../support/calls.ts";
import { bare, inBulk, planted, spyOn } from "./support.ts";

const skip = { missing: "skip" };

test("a ranking of no items closes an iterator without a step", () => {
  const items = watched([1]);
  expect(nsmallest(0, items)).toEqual([]);
  expect(items).toMatchObject({ taken: 0, closed: 1 });
});

describe("a ranking that is sure to be too large is refused before the scan", () => {
  const claiming = (length) => Object.assign(watched([2, 1]), { [protocol.len]: () => length });

  test("when the source's hook says so", () => {
    const items = claiming(1e8 + 1);
    expectError(() => sorted(items), RangeError, from("sorted"), "100 million");
    expectError(() => nlargest(1e8 + 1, items), RangeError, from("nlargest"));
    expect(items.taken).toBe(0);
  });

  test("when the source is endless", () => {
    expectError(() => sorted(claiming(Infinity)), UnboundedError, from("sorted"), "no array");
  });

  test("but not when n or the length is within the limit, or items may be skipped", () => {
    expect(nsmallest(1e8, claiming(Infinity))).toEqual([1, 2]);
    expect(sorted(claiming(1e8))).toEqual([1, 2]);
    expect(sorted(claiming(1e9), skip)).toEqual([1, 2]);
  });

  test("nor when the hook gives no number, and a promise from it may fail unheard", () => {
    const then = vi.fn();
    for (const answer of [DECLINE, "1e9", { then }]) {
      expect(sorted(claiming(answer))).toEqual([1, 2]);
    }
    expect(then.mock.calls).toEqual([[undefined, expect.any(Function)]]);
  });

  test("the hook of an async source is not asked", async () => {
    const hook = vi.fn(() => Infinity);
    const source = {
      [protocol.len]: hook,
      async *[Symbol.asyncIterator]() {
        yield* [2, 1];
      },
    };
    expect(await sortedLater(source)).toEqual([1, 2]);
    expect(hook).not.toHaveBeenCalled();
  });

  test("a hook that is no method is blamed in the name of the ranking", () => {
    const source = Object.assign(watched([1]), { [protocol.len]: 1 });
    expectError(() => sorted(source), TypeError, from("sorted"), "protocol.len");
  });

  test("a string counts by code point, and so by half its length if it may hold pairs", () => {
    const check = (text) => () => checkCollectable("sorted", text);
    expectError(check("a".repeat(1e8 + 1)), RangeError, from("sorted"));
    expect(check("a".repeat(1e8))).not.toThrow();
    expect(check("\u{1F600}".repeat(5e7 + 1))).not.toThrow();
  });
});

describe.each([
  ["an array of numbers", (items) => items],
  ["a Float64Array", (items) => Float64Array.from(items)],
])("%s is ranked without a scan", (_, source) => {
  test("in either direction, over any number of blocks", () => {
    for (const length of [48, 2048, 2049, 4 * 2048 + 5]) {
      const items = source(bare(length, (i) => ((i * 7919) % length) + 1));
      const ascending = bare(length, (i) => i + 1);
      expect(inBulk("sorted", items).join()).toBe(ascending.join());
      expect(inBulk("nsmallest", items, undefined, 3)).toEqual([1, 2, 3]);
      expect(inBulk("nlargest", items, undefined, 2)).toEqual([length, length - 1]);
    }
  });

  test("with its zeros in their order", () => {
    const items = source(planted(bare(60), { 0: -0, 1: 0, 2: -0, 30: -0, 40: 0, 50: -1 }));
    expect(inBulk("nsmallest", items, undefined, 7)).toEqual([-1, -0, 0, -0, -0, 0, 3.5]);
  });

  test("with NaN last, or left out", () => {
    const items = source(bare(60, (i) => (i === 20 || i === 30 ? i : NaN)));
    expect(inBulk("nlargest", items, undefined, 4)).toEqual([30, 20, NaN, NaN]);
    expect(inBulk("nlargest", items, skip, 4)).toEqual([30, 20]);
    expect(inBulk("nlargest", items, undefined, 99)).toHaveLength(60);
  });

  test("unless a NaN is an error", () => {
    const options = { missing: "throw" };
    expect(inBulk("nsmallest", source(bare(60)), options)).toEqual([0.5, 1.5]);
    const spoilt = source(planted(bare(60), { 9: NaN }));
    expectError(() => inBulk("nsmallest", spoilt, options), TypeError, "(item 9)");
  });
});

describe("a few of many numbers", () => {
  /** The lengths of the arrays that are sorted on the way. */
  function sorts(items) {
    const { cut } = Entries.prototype;
    const lengths = [];
    const spy = spyOn(Entries.prototype, "cut").mockImplementation(function (limit) {
      lengths.push(this.length);
      cut.call(this, limit);
    });
    nlargest(5, items);
    spy.mockRestore();
    return lengths;
  }

  test("are kept in little room, and are seldom sorted", () => {
    const lengths = sorts(Float64Array.from({ length: 5000 }, randomFrom(1)));
    expect(Math.max(...lengths)).toBe(26);
    expect(lengths.length).toBeLessThan(10);
  });

  test("are seldom sorted when all are equal", () => {
    expect(sorts(new Float64Array(5000).fill(1))).toHaveLength(1);
  });

  test("pass over most of an ascending array, where each item beats those before it", () => {
    const items = new Float64Array(16 * 2048).map((_, i) => i);
    const ifEachWereKept = items.length / 21;
    expect(sorts(items).length).toBeLessThan(ifEachWereKept / 3);
  });
});

describe("a ranking of any items", () => {
  test("cuts them back as it goes, so that it holds about n", () => {
    const sort = spyOn(Array.prototype, "sort");
    expect(nlargest(2, Array(100).keys(), { compare: (a, b) => a - b })).toEqual([99, 98]);
    expect(Math.max(...sort.mock.contexts.map(({ length }) => length))).toBe(20);
  });

  test("turns an item away with one comparison, if it only ties with the last that is kept", () => {
    let calls = 0;
    const compare = () => {
      calls++;
      return 0;
    };
    expect(nsmallest(2, Array(1000).keys(), { compare })).toEqual([0, 1]);
    expect(calls).toBeLessThan(1050);
  });

  test("keeps strings and their keys as they are, when they come from an iterator", () => {
    const words = ["b", " a", "", "c "];
    expect(nsmallest(3, words.values())).toEqual(["", " a", "b"]);
    expect(nlargest(2, words.values(), { key: (word) => word.trim() })).toEqual(["c ", "b"]);
  });

  test("names the later of two items that do not compare, whatever was left out before", () => {
    expectError(() => sorted([1, "a"]), TypeError, "(item 1)");
    expectError(() => sorted([1, "a", null, 2], skip), TypeError, "(item 1)");
    expectError(() => sorted([1, null, "a"], skip), TypeError, "(item 2)");
    expectError(() => sorted([1, null, 2, NaN, 3, "a"], skip), TypeError, "(item 5)");
  });

  test("names an item by its place in the source, also after a cut", () => {
    // Both clear the bar, and only the last sort finds that they do not compare.
    const rows = Array.from({ length: 20 }, (_, i) => [20 - i]).with(19, [0, "a"]);
    expectError(() => nsmallest(2, [...rows, [9], [0, 1]]), TypeError, "(item 21)");
  });
});

test("an error names an item's position in the source, also after a cut", () => {
  const items = [NaN, [5, 1], ...Array(19).fill([0]), [5, "a"], [9]];
  expectError(() => nlargest(2, items.values()), TypeError, "(item 21)");
  const keptLater = [NaN, [1], ...Array(18).fill([0]), [5, 1], [5, "a"]];
  expectError(() => nlargest(2, keptLater.values()), TypeError, "(item 21)");
});
