import { ok, strictEqual } from "node:assert";
import { createRequire } from "node:module";
import { Heap } from "mnemonist";
import { MinMaxHeap, minmax, SlidingWindow, SortedList, sum, TrackedList } from "shortfold";
import { type Case, defineCase, defineContender, type Entry } from "../harness/case.js";
import { doubles } from "../inputs.js";
import { SAME_COST } from "../targets.js";

/** Imported as ESM, its class would be the default export of its default export. */
const BTree: new () => { set(key: number, value: undefined): unknown; size: number } =
  createRequire(import.meta.url)("sorted-btree").default;

const WINDOW_STEPS = 10_000;

function add(power: number): Case {
  return defineCase<number[]>({
    name: `SortedList.add, 10^${power} numbers`,
    input: () => doubles(10 ** power),
    ours: (values) => {
      const list = new SortedList<number>();
      for (const value of values) list.add(value);
      return list.size;
    },
    libraries: {
      "sorted-btree": (values) => {
        const tree = new BTree();
        for (const value of values) tree.set(value, undefined);
        return tree.size;
      },
    },
    check: (answer, values) => strictEqual(answer, values.length),
    targets: [{ times: 1, peer: "sorted-btree" }],
  });
}

function pushAndPop(power: number): Case {
  return defineCase<number[]>({
    name: `MinMaxHeap push and pop, 10^${power} numbers`,
    input: () => doubles(10 ** power),
    ours: (values) => {
      const heap = new MinMaxHeap<number>();
      for (const value of values) heap.push(value);
      while (heap.size > 1) heap.popMin();
      return heap.popMin();
    },
    libraries: {
      mnemonist: (values) => {
        const heap = new Heap<number>();
        for (const value of values) heap.push(value);
        while (heap.size > 1) heap.pop();
        return heap.pop();
      },
    },
    check: (answer, values) =>
      strictEqual(
        answer,
        values.reduce((a, b) => Math.max(a, b)),
      ),
    targets: [{ times: 0.7, peer: "mnemonist" }],
  });
}

/** Each run goes on through the stream from where the last one stopped. */
function sliding(capacity: number): Entry<number[]> {
  return defineContender({
    setUp: (values: number[]) => ({ values, next: 0, window: filled(capacity, values) }),
    run: (state) => {
      const { values, window } = state;
      let answer = [0, 0, 0];
      for (let step = 0; step < WINDOW_STEPS; step++) {
        window.push(values[state.next++ % values.length]);
        const [low, high] = minmax(window);
        answer = [low, high, sum(window)];
      }
      return { answer, window };
    },
  });
}

function slide(power: number): Case {
  return defineCase<number[]>({
    name: `SlidingWindow of 10^${power}: 10^4 times push, minmax and sum`,
    input: () => doubles(2 * 10 ** power),
    ours: sliding(10 ** power),
    baselines: { "a window of 100": sliding(100) },
    check: (result) => {
      const { answer, window } = result as { answer: number[]; window: SlidingWindow };
      const held = [...window];
      strictEqual(`${answer}`, `${[...minmax(held), sum(held)]}`);
    },
    targets: [{ times: SAME_COST, peer: "a window of 100" }],
  });
}

function filled(capacity: number, values: number[]): SlidingWindow {
  const window = new SlidingWindow(capacity);
  for (const value of values) window.push(value);
  return window;
}

const builders: Record<string, (values: number[]) => { size: number }> = {
  SortedList: (values) => new SortedList(values),
  MinMaxHeap: (values) => new MinMaxHeap(values),
  TrackedList: (values) => new TrackedList(values),
  SlidingWindow: (values) => filled(1e12, values),
};

/** Ascending numbers cost the most: each is a record, and each block is left half full. */
function memory(power: number): Case[] {
  const length = 10 ** power;
  return Object.entries(builders).map(([name, build]) =>
    defineCase<number[]>({
      name: `${name} of 10^${power} ascending numbers`,
      metric: "kept memory",
      input: () => doubles(length).sort((a, b) => a - b),
      ours: build,
      check: (answer) => ok((answer as { size: number }).size === length),
      targets: [{ atMost: 3 * Float64Array.BYTES_PER_ELEMENT * length }],
    }),
  );
}

export const cases: Case[] = [5, 6].flatMap((power) => [
  add(power),
  pushAndPop(power),
  slide(power),
  ...memory(power),
]);
