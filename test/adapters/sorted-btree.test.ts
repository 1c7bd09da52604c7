import { createRequire } from "node:module";
import fc from "fast-check";
import { compare, explain, len, max, min, minmax, nlargest, register } from "shortfold";
import { sortedBtree } from "shortfold/adapters";
import { checkLaws } from "shortfold/testing";
import { expect, test, vi } from "vitest";
import { bigints, dates, listsOf, numbers, strings, tuples, USUAL } from "./support.js";

const BTree = createRequire(import.meta.url)("sorted-btree").default;
register(BTree, sortedBtree);

const SETS = [{}, { of: 0 }, { key: 0 }, { key: 1 }, { of: 1 }, { of: 0, key: 0 }].flatMap((by) =>
  [{}, ...USUAL].map((options) => ({ ...by, ...options })),
);
const withNaN = fc.oneof(numbers, fc.constant(NaN));
const withInvalid = fc.oneof(dates, fc.constant(new Date(NaN)));
const mixed = fc.oneof(numbers, bigints, fc.boolean());

function treeOf(keys: unknown[], order?: unknown) {
  const entries = keys.map((key, index) => [key, index % 3]);
  return new BTree(entries, order, 4);
}

test.each([
  ["the default order", undefined],
  ["the natural order", compare],
])("a tree in %s obeys the law", (_, order) => {
  const keys = listsOf(numbers, withNaN, bigints, strings, dates, withInvalid, tuples, mixed);
  fc.assert(fc.property(keys, (list) => checkLaws(treeOf(list, order), ...SETS)));
});

test("a tree with a comparator of its own obeys the law, and answers when asked in it", () => {
  const order = (a: number, b: number) => Math.abs(b) - Math.abs(a);
  const asked = { key: 0, compare: order };
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -20, max: 20 })), (keys) => {
      checkLaws(treeOf(keys, order), ...SETS, asked, { ...asked, last: true }, { of: 0, compare });
    }),
  );
  expect(explain("max", treeOf([1, 2], order)).route).toBe("scan");
  expect(explain("max", treeOf([1, 2], order), asked).route).toBe("hook");
});

test("a subclass's comparator is not taken for the default", () => {
  class Descending extends BTree {
    constructor() {
      super([[1], [2]], (a: number, b: number) => b - a);
    }
  }
  expect(max(new Descending() as never, { of: 0 })).toBe(2);
});

test.each([[[]], [[null]], [[undefined]], [[1, null]], [[1, undefined]], [[1, "a"]]])(
  "the keys %j give what a scan gives",
  (keys) => checkLaws(treeOf(keys), { of: 0 }, { key: 0, missing: "skip" }),
);

test("strings are ranked by code point, and scanned only when an answer is in doubt", () => {
  const tree = treeOf(["a", "\uFF5E", "\u{1F600}"]);
  expect(max(tree, { of: 0 })).toBe("\u{1F600}");
  expect([explain("min", tree).route, explain("max", tree).route]).toEqual(["hook", "scan"]);
  expect(explain("max", treeOf(["\uFF5E", "\u{1F600}"], compare)).route).toBe("hook");
});

test("it reads only the entries that it returns", () => {
  const tree = treeOf(Array.from({ length: 1000 }, (_, index) => index));
  let steps = 0;
  for (const name of ["entries", "entriesReversed"]) {
    tree[name] = function* () {
      for (const entry of BTree.prototype[name].call(tree)) {
        steps++;
        yield entry;
      }
    };
  }
  tree[Symbol.iterator] = vi.fn();
  expect(min(tree)).toEqual([0, 0]);
  expect(minmax(tree, { of: 0 })).toEqual([0, 999]);
  expect(nlargest(3, tree, { of: 0 })).toEqual([999, 998, 997]);
  expect(len(tree)).toBe(1000);
  expect(steps).toBe(6);
});
