import {
  argmax,
  MinMaxHeap,
  max,
  minmax,
  nlargest,
  SlidingWindow,
  SortedList,
  sum,
  TrackedList,
} from "shortfold";
import { expectTypeOf, test } from "vitest";
import { numbers, type Person, people } from "./fixtures.js";

test("a container reduces to the type of its items", () => {
  const list = new SortedList(people, { key: "height" });
  expectTypeOf(max(list, { key: "height" })).toEqualTypeOf<Person>();
  expectTypeOf(nlargest(2, list, { key: "height" })).toEqualTypeOf<Person[]>();
  expectTypeOf(list.at(0)).toEqualTypeOf<Person | undefined>();
  expectTypeOf(minmax(new MinMaxHeap(numbers))).toEqualTypeOf<[number, number]>();
  expectTypeOf(argmax(new TrackedList(numbers))).toEqualTypeOf<number>();
  expectTypeOf(sum(new SlidingWindow(3))).toEqualTypeOf<number>();
});

test("compare sees the keys", () => {
  new SortedList(numbers, { compare: (a, b) => b - a });
  new MinMaxHeap(people, { key: "name", compare: (a, b) => a.localeCompare(b) });
  new TrackedList(people, { key: (p) => p.name, compare: (a, b) => a.localeCompare(b) });
  new SortedList<Person>([], { key: "height", compare: (a, b) => a - b });
  new SortedList<Person>([], { key: (p) => p.name, compare: new Intl.Collator().compare });
  const heap: MinMaxHeap<Person> = new MinMaxHeap(people, { key: (p) => p.born });
  expectTypeOf(heap.popMin()).toEqualTypeOf<Person | undefined>();
});

test("a key may be a list, and a comparator may give a bigint", () => {
  const list = new SortedList(people, {
    key: ["name", (p) => p.born, { key: "height", reverse: true, compare: (a, b) => a - b }],
  });
  expectTypeOf(list.at(0)).toEqualTypeOf<Person | undefined>();
  new MinMaxHeap<Person>([], {
    key: [{ key: (p) => p.name, compare: new Intl.Collator().compare }],
  });
  new TrackedList([1n], { compare: (a, b) => a - b });
  // @ts-expect-error: no such property
  new SortedList(people, { key: ["name", "weight"] });
  // @ts-expect-error: a comparator goes in its entry
  new SortedList(people, { key: ["name"], compare: () => 0 });
});

test("mistakes do not compile", () => {
  // @ts-expect-error: no such property
  new SortedList(people, { key: "weight" });
  // @ts-expect-error: the keys are strings
  new MinMaxHeap(people, { key: "name", compare: (a: number, b: number) => a - b });
  // @ts-expect-error: one item at a time
  new TrackedList(numbers).push(1, 2);
  // @ts-expect-error: a window holds numbers
  new SlidingWindow(3).push(1n);
});
