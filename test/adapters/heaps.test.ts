import fc from "fast-check";
import { Heap } from "heap-js";
import { MaxHeap, Heap as MinHeap } from "mnemonist";
import { compare, explain, len, max, min, register, sorted, sum } from "shortfold";
import { heapJs, mnemonistHeap } from "shortfold/adapters";
import { checkLaws } from "shortfold/testing";
import { describe, expect, test } from "vitest";
import { bigints, dates, listsOf, numbers, strings, tuples, USUAL } from "./support.js";

register(Heap, heapJs);
register(MinHeap, mnemonistHeap);

const byLastDigit = (a: number, b: number) => (a % 10) - (b % 10);
const anyKind = listsOf(numbers, bigints, strings, dates, tuples, fc.oneof(numbers, bigints));
const numeric = listsOf(numbers, fc.nat(20).map(String));
const withNaN = listsOf(fc.oneof(numbers, fc.constant(NaN)), strings);
const integers = listsOf(fc.nat(50));

describe.each([
  ["heap-js", () => new Heap(), anyKind, "min"],
  ["heap-js, maxComparator", () => new Heap(Heap.maxComparator), anyKind, "max"],
  ["heap-js, minComparatorNumber", () => new Heap(Heap.minComparatorNumber), numeric, "min"],
  ["heap-js, maxComparatorNumber", () => new Heap(Heap.maxComparatorNumber), numeric, "max"],
  ["heap-js, the natural order", () => new Heap(compare), withNaN, undefined],
  ["heap-js, a comparator", () => new Heap(byLastDigit), integers, undefined],
  ["mnemonist", () => new MinHeap(), anyKind, "min"],
  ["mnemonist, the natural order", () => new MinHeap(compare), withNaN, undefined],
  ["mnemonist, a comparator", () => new MinHeap(byLastDigit), integers, undefined],
  ["mnemonist, MaxHeap", () => new MaxHeap(), anyKind, undefined],
  ["mnemonist, MaxHeap with a comparator", () => new MaxHeap(byLastDigit), integers, undefined],
])("%s", (_, create, lists, top) => {
  function heapOf(items: unknown[]) {
    const heap = create() as Heap<unknown>;
    for (const item of items) heap.push(item);
    return heap;
  }

  test("obeys the law, after pops too", () => {
    fc.assert(
      fc.property(lists, fc.nat(4), (items, pops) => {
        const heap = heapOf(items);
        for (let i = 0; i < pops; i++) heap.pop();
        const own = lists === integers ? [{ compare: byLastDigit }] : [];
        checkLaws(heap, ...USUAL, { compare }, { initial: items[0] }, ...own);
      }),
    );
  });

  test("answers for the end on top, if it is known, and for its length", () => {
    const heap = heapOf([2, 6]);
    const hooked = (["min", "max", "len"] as const).filter(
      (name) => explain(name, heap).route === "hook",
    );
    expect(hooked).toEqual(top ? [top, "len"] : ["len"]);
  });

  test("is left whole", () => {
    const heap = heapOf([2, 6]);
    const before = heap.toArray();
    expect([sum(heap), sum(heap), sorted(heap), len(heap)]).toEqual([8, 8, [2, 6], 2]);
    expect(heap.toArray()).toEqual(before);
  });
});

test("a heap that is asked in its own order compares nothing", () => {
  let calls = 0;
  const order = (a: number, b: number) => ++calls && b - a;
  const heap = Heap.heapify([1, 5, 3], order);
  calls = 0;
  expect([min(heap, { compare: order }), calls]).toEqual([5, 0]);
});

test("strings are ranked by code point", () => {
  expect(max(Heap.heapify(["\uFF5E", "\u{1F600}"], Heap.maxComparator))).toBe("\u{1F600}");
});

test.each([[[null, 1]], [[undefined]], [[NaN, 1]]])("a missing top is scanned: %j", (items) => {
  checkLaws(Heap.heapify(items), ...USUAL);
});

test("missing looks below the top", () => {
  expect(() => min(Heap.heapify([-1, null]), { missing: "throw" })).toThrow(/null \(item 1\)/);
});
