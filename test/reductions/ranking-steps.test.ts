// The parts of a ranking beside the reference, and the comparisons and sorts that each spares.
import { nlargest, nsmallest, sorted } from "shortfold";
import { describe, expect, test } from "vitest";
import { createCall } from "../../src/engine/call.ts";
import { DOUBLE } from "../../src/kernels/element.ts";
import { tinyRoom } from "../../src/kernels/sort/room.ts";
import { rankByKeys } from "../../src/reductions/ranking/by-keys.ts";
import { Entries } from "../../src/reductions/ranking/entries.ts";
import { rank, rankBlock } from "../../src/reductions/ranking/rank.ts";
import { Ranking } from "../../src/reductions/ranking/ranking.ts";
import { SORTED } from "../../src/reductions/ranking/sorted.ts";
import { NLARGEST } from "../../src/reductions/ranking/top.ts";
import { Block } from "../../src/sources/block.ts";
import { GAP } from "../../src/values/key-list.ts";
import { naturalOrder } from "../../src/values/order.ts";
import { stepsOf } from "../sources/support.ts";
import { expectError } from "../support/calls.ts";
import { compare } from "../support/reference.ts";
import { callsTo } from "../support/steps.ts";

const upTo = (length: number, make = (i) => i) => Array.from({ length }, (_, i) => make(i));
const callWith = (options?, source = []) => createCall(SORTED, source, options);

const KINDS = [
  ["numbers", (n) => n],
  ["text", (n) => `${n}`],
  ["dates", (n) => new Date(n)],
];

function blockOf(numbers: number[], skipsNaN = false) {
  const block = new Block(Float64Array.from([...numbers, -1e9]), DOUBLE, 0, skipsNaN);
  return Object.assign(block, { count: numbers.length });
}

describe("a list of keys", () => {
  const ranked = (rows, key = [0], missing?, sign = 1) => {
    const indices = rankByKeys(rows, callWith({ key, missing }), sign);
    return indices && [...indices];
  };

  test.each(KINDS)("that are %s is sorted key by key, with its gaps at either end", (_, make) => {
    const rows = upTo(24, (i) => [
      i % 5 ? make((i * 7) % 3) : GAP,
      i % 4 ? make((i * 5) % 7) : GAP,
    ]);
    for (const [missing, end] of [
      ["first", -1],
      ["last", 1],
    ]) {
      for (const sign of [1, -1]) {
        const order = (a, b, way) =>
          a === GAP || b === GAP ? ((a === GAP) - (b === GAP)) * end : way * compare(a, b);
        const expected = upTo(24).sort(
          (a, b) => order(rows[a][0], rows[b][0], sign) || order(rows[a][1], rows[b][1], -sign),
        );
        expect(ranked(rows, [0, { key: 1, reverse: true }], missing, sign)).toEqual(expected);
      }
    }
  });

  test("is left to comparisons for under 24 rows, a compare, or keys of no one plain kind", () => {
    const rows = (make, length = 24) => upTo(length, (i) => [make(i), 0]);
    expect(ranked(rows((i) => i))).toEqual(upTo(24));
    expect(ranked(rows((i) => i, 23))).toBeUndefined();
    expect(
      ranked(
        rows((i) => i),
        [0, { key: 1, compare }],
      ),
    ).toBeUndefined();
    for (const make of [BigInt, (i) => [i], (i) => (i ? i : "a"), (i) => (i ? i : Symbol())]) {
      expect(ranked(rows(make))).toBeUndefined();
    }
  });
});

describe("the entries of a ranking", () => {
  function entriesOf(keys, options?) {
    const call = callWith(options);
    const counted = { calls: 0 };
    const order = (...args) => ++counted.calls && naturalOrder(...args);
    const entries = new Entries(call, -1, order);
    for (const [i, key] of keys.entries()) entries.push(options?.key ? `row ${i}` : key, key, i);
    return { entries, counted };
  }

  const held = (entries) =>
    ["numbers", "keys", "values", "positions"].map((list) => entries[list].length);

  test.each([
    ["numbers", (n) => n, [1, 0, 0]],
    ["text", (n) => `${n}`, [1, 1, 0]],
    ["dates", (n) => new Date(n), [1, 1, 0]],
    ["arrays", (n) => [n], [0, 1, 1]],
  ])("that are %s hold only what they must, and are cut to the first few", (kind, make, lists) => {
    for (const key of [undefined, "v"]) {
      const keys = [3, 1, 4, 1, 5, 9, 2, 6].map(make);
      const { entries, counted } = entriesOf(keys, { key });
      const sizes = (count) => lists.toSpliced(2, 0, key ? 1 : 0).map((has) => has * count);
      const first = [5, 7, 4].map((i) => (key ? `row ${i}` : keys[i]));
      expect([held(entries), entries.ranked(3)]).toEqual([sizes(8), first]);
      entries.cut(3);
      expect([held(entries), entries.ranked(9), entries.keyAt(2)]).toEqual([
        sizes(3),
        first,
        keys[4],
      ]);
      expect(counted.calls > 0).toBe(kind === "arrays");
    }
  });

  test("are compared from the first key of another kind on, or from the start with compare", () => {
    const { entries } = entriesOf([1, 3, 2n, 4]);
    expect([held(entries), entries.ranked(9)]).toEqual([
      [0, 4, 0, 4],
      [4, 3, 2n, 1],
    ]);
    expect(held(entriesOf([1, 2], { compare }).entries)).toEqual([0, 2, 0, 2]);
    expect(held(entriesOf(["a"], { compare }).entries)).toEqual([0, 1, 0, 1]);
    for (const keys of [
      ["a", 1],
      [1, "a"],
      ["a", new Date(0)],
      [new Date(0), "a"],
    ]) {
      expectError(() => entriesOf(keys).entries.ranked(9), TypeError, "(item 1)");
    }
  });
});

describe("one block", () => {
  test("needs no kernel for up to six texts, or for the first twelve numbers", () => {
    const isTiny = (length, texts?) =>
      rank(upTo(length), texts, length, 1, true).room === tinyRoom();
    expect([isTiny(6, [..."fedcba"]), isTiny(7, [..."gfedcba"]), isTiny(2)]).toEqual([
      true,
      false,
      false,
    ]);
    const inserts = (count, limit) => {
      tinyRoom().keys.fill(NaN);
      expect(rankBlock(blockOf(upTo(count)), -1, limit, false)).toEqual(
        upTo(count).reverse().slice(0, limit),
      );
      return !Number.isNaN(tinyRoom().keys[0]);
    };
    expect([
      inserts(12, Infinity),
      inserts(13, Infinity),
      inserts(500, 12),
      inserts(99, 13),
    ]).toEqual([true, false, true, false]);
  });

  test("is left to a ranking if few of it are wanted, or a NaN is to be placed", () => {
    const lengths = [8 * 13 + 64, 8 * 13 + 65].map(
      (count) => rankBlock(blockOf(upTo(count)), 1, 13, false)?.length,
    );
    expect(lengths).toEqual([13, undefined]);
    for (const count of [0, 5, 20]) {
      const ranks = (skipsNaN) => rankBlock(blockOf([NaN, ...upTo(count)]), 1, Infinity, skipsNaN);
      expect([ranks(true), ranks(false)]).toEqual([upTo(count), undefined]);
    }
  });

  test("serves for all of a sort, and for a short top", () => {
    const items = upTo(2000, (i) => `${i}`);
    expect(callsTo(SORTED, "start", () => sorted(items, { reverse: true })[0])).toEqual({
      answer: "999",
      calls: 0,
    });
    expect(callsTo(NLARGEST, "start", () => nlargest(1, [1, 2]))).toEqual({
      answer: [2],
      calls: 0,
    });
  });
});

describe("a ranking", () => {
  /** How many items of these blocks a ranking takes in, and its result. */
  function take(limit: number, sign: number, ...blocks: number[][]) {
    const ranking = new Ranking(callWith(), sign, limit);
    const { calls } = callsTo(Entries.prototype, "pushNumber", () => {
      for (const numbers of blocks)
        expect(ranking.addBlock(blockOf(numbers.map((x) => x * sign)))).toBe(false);
    });
    return [calls, ranking.result().map((x) => x * sign)];
  }

  test.each([1, -1])("with sign %d takes in no key behind a block's last few", (sign) => {
    expect(take(2, sign, [9, 8, 5, 7, 5, 1])).toEqual([3, [1, 5]]);
    expect(take(2, sign, [9, 8, -5, 7, -5, -6])).toEqual([3, [-6, -5]]);
    expect([take(2, sign, [9, 8, 0, 0]), take(2, sign, [9, 0, 0])]).toEqual([
      [2, [0, 0]],
      [3, [0, 0]],
    ]);
    expect(take(1, sign, [Infinity, Infinity])).toEqual([2, [Infinity]]);
  });

  test.each([1, -1])("with sign %d has a bar from twice the limit and 16 items on", (sign) => {
    const rising = upTo(40, (i) => i + 1);
    expect(take(2, sign, rising)).toEqual([20, [1, 2]]);
    expect(take(2, sign, rising, [2, 2, 1.5])).toEqual([21, [1, 1.5]]);
    expect(take(2, sign, rising, [0.5, 1.5, -1, -2])).toEqual([22, [-2, -1]]);
    for (let at = 0; at < 14; at++) {
      expect(take(2, sign, rising, Array(14).fill(2).with(at, 0.5))).toEqual([21, [0.5, 1]]);
    }
  });

  test("holds no more NaNs than it could return, and puts them at the end that is asked for", () => {
    const ranking = new Ranking(callWith(), 1, 2);
    ranking.addBlock(blockOf([NaN, NaN, NaN, 1]));
    expect([ranking.unordered.length, ranking.result()]).toEqual([2, [1, NaN]]);
    const items = [2, null, 1, undefined];
    expect(nsmallest(3, items.values(), { missing: "first" })).toEqual([null, undefined, 1]);
    expect(nsmallest(2, Float64Array.from(upTo(99)).with(0, NaN), { missing: "skip" })).toEqual([
      1, 2,
    ]);
  });

  test("puts the gaps of a list of keys at that end in either direction", () => {
    for (const top of [nsmallest, nlargest]) {
      const first = (missing) => top(1, [[1], [null], [1]], { key: [0], missing });
      expect([first("first"), first("last")]).toEqual([[[null]], [[1]]]);
    }
  });

  test("takes dates in blocks, and text one by one", () => {
    const dates = upTo(1100, (i) => new Date(i % 1050));
    const { answer, steps } = stepsOf(() => nlargest(2, dates));
    expect([answer, steps]).toEqual([[dates[1049], dates[1048]], 0]);
    expect(nlargest(1, upTo(1100, String))).toEqual(["999"]);
  });

  test("copies the text that it holds only of a stream that it may drop items of", () => {
    const copies = (action) => callsTo(String.prototype, "slice", action).calls;
    const actions = [
      () => nsmallest(1, new Set("a")),
      () => sorted(new Set("a")),
      () => nsmallest(1, ["a"], { compare }),
    ];
    expect(actions.map(copies)).toEqual([2, 0, 0]);
  });
});
