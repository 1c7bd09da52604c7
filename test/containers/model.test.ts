import { MinMaxHeap, SlidingWindow, SortedList, sum, TrackedList } from "shortfold";
import { checkLaws } from "shortfold/testing";
import { describe, expect, test } from "vitest";
import { Ordering } from "../../src/containers/ordering.js";
import { SortedBlocks } from "../../src/containers/sorted-blocks.js";
import { dice, isIdentical, kinds, loose, questions } from "./support.js";

const STEPS = 160;

/** Grows for half of the steps and shrinks for the rest. */
function grows(step: number, steps: number, roll: (limit: number) => number): boolean {
  return roll(10) < (step < steps / 2 ? 7 : 3);
}

describe.each(kinds)("with $name", (kind) => {
  const { options, make } = kind;

  test("a SortedList is a stably sorted array", () => {
    const roll = dice(1);
    const list = new SortedList<any>([], options);
    let model: any[] = [];
    for (let step = 0; step < STEPS; step++) {
      const item = roll(2) && model.length > 0 ? model[roll(model.length)] : make(roll);
      const index = model.findIndex((held) => held === item && ties(held, item));
      expect([list.indexOf(item), list.has(item)]).toEqual([index, index >= 0]);
      if (grows(step, STEPS, roll)) {
        list.add(item);
        model = loose.sorted([...model, item], options);
      } else {
        expect(list.delete(item)).toBe(index >= 0);
        if (index >= 0) model.splice(index, 1);
      }
      expect(isIdentical(list, model)).toBe(true);
      const position = roll(2 * model.length + 4) - model.length - 2;
      expect(list.at(position)).toBe(model.at(position));
      const n = roll(model.length + 2);
      expect(isIdentical(loose.nlargest(n, list, options), loose.nlargest(n, model, options))).toBe(
        true,
      );
      checkLaws(list, ...questions(kind, roll));
    }
  });

  test.each([4, 9])("blocks of %i split and join without losing an item or its place", (size) => {
    const roll = dice(size);
    const site = { name: "test" };
    const ordering = new Ordering(site, options);
    const blocks = new SortedBlocks<any>(ordering, size);
    let model: any[] = [];
    for (let step = 0; step < 1200; step++) {
      const adds = grows(step, 1000, roll);
      const item = roll(adds ? 2 : 9) && model.length > 0 ? model[roll(model.length)] : make(roll);
      const key = ordering.keyOf(item, site);
      if (adds) {
        blocks.add(item, key, site);
        model = loose.sorted([...model, item], options);
      } else {
        const index = model.findIndex((held) => held === item && ties(held, item));
        expect(blocks.find(item, key, site)).toBe(index);
        if (index >= 0) blocks.remove(index);
        if (index >= 0) model.splice(index, 1);
      }
      expect(blocks.size).toBe(model.length);
      expect(isIdentical(model.map(blocks.reader("items", 0)), model)).toBe(true);
      expect(model.every((held, i) => Object.is(blocks.get(i), held))).toBe(true);
    }
  });

  test("a MinMaxHeap pops an extreme and keeps the rest", () => {
    const roll = dice(2);
    const heap = new MinMaxHeap<any>([], options);
    const model: any[] = [];
    for (let step = 0; step < 2 * STEPS; step++) {
      if (grows(step, 1.8 * STEPS, roll)) {
        const item = make(roll);
        expect(heap.push(item)).toBe(model.push(item));
      } else {
        const [pop, name] = roll(2) ? (["popMin", "min"] as const) : (["popMax", "max"] as const);
        const item = heap[pop]();
        if (model.length === 0) expect(item).toBeUndefined();
        else {
          expect(ties(item, loose[name](model, options))).toBe(true);
          model.splice(
            model.findIndex((held) => Object.is(held, item)),
            1,
          );
        }
      }
      const rest = [...heap];
      expect(rest.length).toBe(model.length);
      for (const item of model) {
        const index = rest.findIndex((held) => Object.is(held, item));
        if (index >= 0) rest.splice(index, 1);
      }
      expect(rest).toEqual([]);
      checkLaws(heap, ...questions(kind, roll));
    }
  });

  test("a TrackedList is an array", () => {
    const roll = dice(3);
    const list = new TrackedList<any>([], options);
    const model: any[] = [];
    for (let step = 0; step < STEPS; step++) {
      const item = make(roll);
      if (grows(step, 0.8 * STEPS, roll)) expect(list.push(item)).toBe(model.push(item));
      else expect(list.pop()).toBe(model.pop());
      expect(isIdentical(list, model)).toBe(true);
      expect(list.at(-2)).toBe(model.at(-2));
      checkLaws(list, ...questions(kind, roll));
    }
  });

  function ties(a: unknown, b: unknown): boolean {
    return loose.argmin([a, b], options) === loose.argmax([a, b], options);
  }
});

const MISSING = [
  { last: true },
  { missing: "skip", last: true },
  { missing: "skip" },
  { missing: "throw" },
];

test("in a TrackedList an invalid date wins until it is popped", () => {
  const roll = dice(4);
  const list = new TrackedList<Date>();
  for (let step = 0; step < STEPS; step++) {
    if (roll(2)) list.push(new Date(roll(4) ? roll(3) : NaN));
    else list.pop();
    checkLaws(list, ...(MISSING as any[]));
  }
});

test("a long MinMaxHeap drains in order from both ends", () => {
  const roll = dice(5);
  const model = Array.from({ length: 5000 }, () => roll(3000));
  const heap = new MinMaxHeap(model);
  model.sort((a, b) => a - b);
  while (model.length > 0) {
    if (roll(2)) expect(heap.popMin()).toBe(model.shift());
    else expect(heap.popMax()).toBe(model.pop());
  }
});

describe.each([
  ["zeros", [0, -0, 0, -0, 1]],
  ["negative zeros", [0, -0, -1]],
  ["NaN and infinities", [NaN, Infinity, -Infinity, 0, -0, 1, 2, 3, 0.1, -5]],
  ["every magnitude", [1.7e308, -1.7e308, 1e300, 1e17, -1e17, 1, 0.1, 1e-300, 5e-324]],
])("with %s", (_, values) => {
  test.each([1, 2, 5, 40])("a SlidingWindow of %i is the newest numbers", (capacity) => {
    const roll = dice(capacity);
    const window = new SlidingWindow(capacity);
    let model: number[] = [];
    for (let step = 0; step < STEPS; step++) {
      const value = values[roll(values.length)];
      model = [...model, value].slice(-capacity);
      expect(window.push(value)).toBe(model.length);
      if (roll(100) === 0) {
        window.clear();
        model = [];
      }
      expect([...window]).toEqual(model);
      expect(sum(window)).toBe(sum(model));
      const initial = values[roll(values.length)];
      const extras = [{ initial }, { initial, last: true }, { initial: 1n }, { default: "none" }];
      checkLaws(window, ...([...MISSING, ...extras, { initial, missing: "skip" }] as any[]));
    }
  });
});

test("a SlidingWindow follows long rises and falls", () => {
  const window = new SlidingWindow(150);
  for (let step = 0; step < 1500; step++) {
    window.push(Math.sin(step / 90));
    expect(loose.minmax(window)).toEqual(loose.minmax([...window]));
  }
});

test.each([
  ["gaps", [NaN, Infinity, -Infinity, 0, -0, 1, 2, 0.1]],
  ["every magnitude", [1.7e308, -1.7e308, 7e8, 1e17, 0.5, 0, 0, 1e-300, 5e-324]],
])("the statistics of a SlidingWindow with %s are those of its numbers", (_, values) => {
  const roll = dice(3);
  const window = new SlidingWindow(3);
  for (let step = 0; step < 400; step++) {
    window.push(values[roll(values.length)]);
    // Each is first asked for when the window has long been full.
    if (step < 10) continue;
    for (const options of [{}, { missing: "skip", default: "none" }]) {
      expect(loose.mean(window, options)).toBe(loose.mean([...window], options));
      for (const name of ["variance", "stdev"]) {
        const asked = { ...options, population: step % 3 === 0 };
        expect(loose[name](window, asked)).toBe(loose[name]([...window], asked));
      }
    }
  }
});
