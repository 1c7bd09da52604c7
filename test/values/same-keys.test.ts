import { runInNewContext } from "node:vm";
import Decimal from "decimal.js";
import { DECLINE, protocol } from "shortfold";
import { expect, test } from "vitest";
import { SameKeys } from "../../src/values/same-keys.ts";
import { expectError } from "../support/calls.ts";

const create = () => new SameKeys({ name: "mode" });

/** For each key, the index of the first that is the same. */
function firsts(keys: unknown[], same = create()) {
  const seen = new Map();
  return keys.map((key, index) => {
    const token = same.tokenOf(key, true);
    if (!seen.has(token)) seen.set(token, index);
    return seen.get(token);
  });
}

/** Amounts that can be compared only within one unit. */
class Amount {
  constructor(
    readonly n: number,
    readonly unit = "kg",
  ) {}
  static comparisons = 0;
  [protocol.compare](other) {
    Amount.comparisons++;
    if (other.unit === this.unit) return this.n - other.n;
    return other.unit === "m" || this.unit === "m" ? DECLINE : NaN;
  }
}

test("plain values are the same as in a Map, and missing ones of every kind are null", () => {
  const lone = {};
  const keys = [1, "1", true, 1n, lone];
  expect(keys.map((key) => create().tokenOf(key, false))).toEqual(keys);
  expect(firsts([lone, {}, lone])).toEqual([0, 1, 0]);
  for (const key of [null, undefined, NaN, new Date(NaN), new Decimal(NaN)]) {
    expect(create().tokenOf(key, true)).toBeNull();
  }
});

test("dates are the same by their time, whatever their class or realm", () => {
  class Stamp extends Date {}
  const keys = [new Date(1), new Stamp(2), runInNewContext("new Date(1)"), new Date(2), 1];
  expect(firsts(keys)).toEqual([0, 1, 0, 1, 4]);
});

test("arrays are the same place by place, to a depth of 100", () => {
  const keys = [[], [1], [1, null], [[1]], Int8Array.of(1), [1, NaN], [[1]], []];
  expect(firsts(keys)).toEqual([0, 1, 2, 3, 1, 2, 3, 0]);
  const nest = (depth) => (depth === 0 ? 1 : [nest(depth - 1)]);
  expect(firsts([nest(100), nest(100)])).toEqual([0, 0]);
  expectError(() => firsts([nest(101)]), RangeError, "100 deep");
});

test("objects of one class are the same where they tie, even if some cannot be compared", () => {
  const amounts = [[2], [2, "m"], [1], [2, "s"], [3], [2, "m"], [2], [2, "s"], [1, "m"], [3]];
  const keys = amounts.map(([n, unit]) => new Amount(n, unit));
  expect(firsts(keys)).toEqual([0, 1, 2, 3, 4, 1, 0, 3, 8, 4]);
  class Other extends Amount {}
  expect(firsts([new Amount(1), new Other(1), new Other(1)])).toEqual([0, 1, 1]);
});

test("a key that is only looked up is found if it is known, and is not kept", () => {
  for (const make of [(n) => new Date(n), (n) => [0, n], (n) => new Amount(n)]) {
    const same = create();
    expect(same.tokenOf(make(2), false)).toBeUndefined();
    const token = same.tokenOf(make(2), true);
    expect(token).toBeDefined();
    for (const n of [1, 3, 1, 3]) expect(same.tokenOf(make(n), false)).toBeUndefined();
    expect(same.tokenOf(make(2), false)).toBe(token);
  }
});

test("among many ordered objects each is found in few comparisons, in short lists", () => {
  const count = 1201;
  const keys = Array.from({ length: 2 * count }, (_, i) => new Amount((i * 389) % count));
  const same = create();
  Amount.comparisons = 0;
  expect(firsts(keys, same).join()).toBe(keys.map((_, i) => i % count).join());
  expect(Amount.comparisons / keys.length).toBeLessThan(16);
  const [[chain]] = same.chains.values();
  for (const list of chain) expect(list.length >= 256 && list.length <= 512).toBe(true);
});
