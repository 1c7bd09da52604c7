// Each row is a call that fails, the cure in its message, the call once that cure is followed, and
// the answer then. The cures that are code are run in reductions/advice.test.ts.
import {
  allocate,
  any,
  clamp,
  count,
  countFrom,
  cycle,
  DECLINE,
  divisors,
  explain,
  interval,
  len,
  MinMaxHeap,
  max,
  mean,
  median,
  minmax,
  nsmallest,
  parseNumber,
  protocol,
  quantile,
  range,
  register,
  repeat,
  SlidingWindow,
  SortedList,
  sorted,
  spans,
  sum,
  TrackedList,
} from "shortfold";
import * as waiting from "shortfold/async";
import { tensor } from "shortfold/tensor";
import { checkLaws } from "shortfold/testing";
import { describe, expect, onTestFinished, test } from "vitest";

type Row = [cure: string, call: () => unknown, cured: () => unknown, answer: unknown];

function follow(rows: Row[]) {
  test.each(rows)("%s", async (cure, call, cured, answer) => {
    expect(call).toThrow(cure);
    expect(await cured()).toEqual(answer);
  });
}

/** The items 1 and 2, with one hook. */
const hooked = (name, hook) => ({
  [Symbol.iterator]: () => [1, 2].values(),
  [protocol[name]]: hook,
});

const people = [{ age: 30 }, { age: 10 }, { age: 20 }, { age: 40 }];
const days = [new Date(4), new Date(2)];

describe("of a reduction", () => {
  async function* stream() {
    yield* [1, 2];
  }
  const bounds = { [protocol.max]: () => 2 };
  follow([
    ["pass an array", () => max(1, 2, { initial: 3 }), () => max([1, 2], { initial: 3 }), 3],
    ["give only one", () => max([], { default: 0, initial: 1 }), () => max([], { initial: 1 }), 1],
    ["max takes of, key", () => max(people, { by: "age" }), () => max(people, { of: "age" }), 40],
    [
      "it takes key, reverse, compare",
      () => max(people, { key: [{ key: "age", descending: true }] }),
      () => max(people, { key: [{ key: "age", reverse: true }] }),
      people[1],
    ],
    ["check the name", () => sum(people, { of: "aeg" }), () => sum(people, { of: "age" }), 100],
    [
      'if later items have it, leave it out with { missing: "skip" }',
      () => sum([{}, ...people].values(), { of: "age" }),
      () => sum([{}, ...people].values(), { of: "age", missing: "skip" }),
      100,
    ],
    ['import { max } from "shortfold/async"', () => max(stream()), () => waiting.max(stream()), 2],
    ["await it", () => max(Promise.resolve([1])), async () => max(await Promise.resolve([1])), 1],
    ["pass an iterable", () => sum(5), () => sum([5]), 5],
    ["pass an iterable", () => max(bounds, { last: true }), () => max([1, 2], { last: true }), 2],
    [
      "return a number below, at or above 0",
      () => max([1, 2], { compare: (a, b) => a > b }),
      () => max([1, 2], { compare: (a, b) => a - b }),
      2,
    ],
    [
      "ask for fewer, with nsmallest or nlargest",
      () => sorted(range(1e9)),
      () => nsmallest(2, range(1e9)),
      [0, 1],
    ],
    ["use max(value, low)", () => clamp(-1, 0, NaN), () => max(-1, 0), 0],
    ["use one of min, max", () => explain("avg", [1]), () => explain("mean", [1]).route, "scan"],
    ["like Float64Array", () => allocate(Array, 2), () => [...allocate(Float64Array, 2)], [0, 0]],
    ["a plain decimal", () => parseNumber("(1,234.5)"), () => parseNumber("-1234.5"), -1234.5],
    [
      "or null if it marks a gap",
      () => mean(["n/a", "3"], { of: parseNumber, missing: "skip" }),
      () => mean([null, "3"], { of: parseNumber, missing: "skip" }),
      3,
    ],
  ]);
});

describe("of a statistic", () => {
  follow([
    [
      "it comes after the source",
      () => quantile([0, 10], { p: 0.9 }),
      () => quantile([0, 10], 0.9),
      9,
    ],
    ["for 90 percent, pass 0.9", () => quantile([0, 10], 90), () => quantile([0, 10], 0.9), 9],
    [
      "use { of } for a number",
      () => median(people, { key: "age" }),
      () => median(people, { of: "age" }),
      25,
    ],
    [
      '{ method: "lower" } for an item',
      () => median(people, { key: "age" }),
      () => median(people, { key: "age", method: "lower" }),
      people[2],
    ],
    [
      'or an item with { method: "lower" }',
      () => median(days),
      () => median(days, { method: "lower" }),
      days[1],
    ],
    [
      "a function's values with { of }",
      () => count([1, 2], (x) => (x > 1 ? x : null)),
      () => count([1, 2], { of: (x) => (x > 1 ? x : null) }),
      1,
    ],
    ["use a finite sequence", () => mean(countFrom()), () => mean(range(4)), 1.5],
  ]);
});

describe("of a hook", () => {
  const answers: [string, string, (source) => unknown, unknown][] = [
    ["return [min, max] or DECLINE", "minmax", minmax, [1, 2]],
    ["return a boolean or DECLINE", "any", any, true],
    ["return an array or DECLINE", "sorted", sorted, [1, 2]],
    ["return a whole number, Infinity or DECLINE", "len", len, 2],
    ["return an array with a value for each p", "quantile", (s) => quantile(s, [0, 1]), [1, 2]],
  ];
  test.each(answers)("%s", (cure, name, reduce, answer) => {
    const wrong = name === "minmax" || name === "quantile" ? 1 : undefined;
    expect(() => reduce(hooked(name, () => wrong))).toThrow(cure);
    for (const given of [answer, DECLINE])
      expect(reduce(hooked(name, () => given))).toEqual(answer);
  });

  test("use min, max", () => {
    class Box {}
    expect(() => register(Box, { maximum: () => 2 })).toThrow("use min, max");
    onTestFinished(register(Box, { max: () => 2 }));
    expect(max(new Box())).toBe(2);
  });
});

describe("of checkLaws", () => {
  const stack = (top) => {
    const items = [1, 2];
    return { [Symbol.iterator]: () => items.values(), [protocol.max]: () => top(items) };
  };
  const list = new SortedList([2, 1]);
  const grid = tensor([[1, 5]]);
  const bare = { [protocol.max]: () => 2 };
  follow([
    [
      "a hook must only read it",
      () => checkLaws(stack((items) => items.pop())),
      () => checkLaws(stack((items) => items.at(-1))),
      undefined,
    ],
    [
      "test an option of your own directly",
      () => checkLaws(grid, { axis: 1 }),
      () => max(grid, { axis: 1 }).toArray(),
      [5],
    ],
    [
      "pass the collection that it came from",
      () => checkLaws(list[Symbol.iterator]()),
      () => checkLaws(list),
      undefined,
    ],
    [
      "make it iterable",
      () => checkLaws(bare),
      () => checkLaws({ ...bare, [Symbol.iterator]: () => [1, 2].values() }),
      undefined,
    ],
  ]);

  test("register its items, after which a wrong hook is found out", () => {
    class Bounds {
      constructor(readonly high) {}
      [protocol.max]() {
        return this.high;
      }
    }
    expect(() => checkLaws(new Bounds(2))).toThrow("register its items");
    onTestFinished(register(Bounds, { items: () => [1, 2] }));
    expect(() => checkLaws(new Bounds(2))).not.toThrow();
    expect(() => checkLaws(new Bounds(3))).toThrow("breaks the law");
  });
});

describe.each([
  ["SortedList", () => new SortedList(), "add"],
  ["MinMaxHeap", () => new MinMaxHeap(), "push"],
  ["TrackedList", () => new TrackedList(), "push"],
  ["SlidingWindow", () => new SlidingWindow(9), "push"],
])("of a %s", (_, make, add) => {
  if (add === "push") {
    test("push each in turn, and the refused call has added none", () => {
      const container = make();
      expect(() => container.push(1, 2)).toThrow("push each in turn");
      for (const item of [1, 2]) container.push(item);
      expect(sorted(container)).toEqual([1, 2]);
    });
  }

  test("iterate over a copy", () => {
    const doubled = (walk) => {
      const container = make();
      for (const item of [1, 3]) container[add](item);
      for (const item of walk(container)) container[add](2 * item);
      return sorted(container);
    };
    expect(() => doubled((container) => container)).toThrow("iterate over a copy, [...container]");
    expect(doubled((container) => [...container])).toEqual([1, 2, 3, 6]);
  });
});

describe("of a sequence or a tensor", () => {
  const scalar = tensor(7);
  follow([
    ["pass a number or a bigint", () => range("3"), () => [...range(3)], [0, 1, 2]],
    ["pass a finite number", () => range(Infinity), () => len(range(1e15)), 1e15],
    ["round it", () => spans([1, 2.6]), () => [...spans([1, Math.round(2.6)])], [1, 2]],
    ["pass a number", () => repeat("a", 2n), () => [...repeat("a", 2)], ["a", "a"]],
    ["pass an integer from 0 to 2^53", () => repeat("a", -1), () => [...repeat("a", 0)], []],
    ["pass [start, stop]", () => spans(1, 3), () => [...spans([1, 3])], [1, 2]],
    ["pass [prime, power]", () => divisors([2, 2]), () => [...divisors([[2, 2]])], [1, 2, 4]],
    ["pass an iterable", () => cycle(5), () => max(cycle([5])), 5],
    ["pass a positive integer", () => divisors(-4), () => [...divisors(4)], [1, 2, 4]],
    ["pass both bounds", () => interval(1), () => minmax(interval(1, 2)), [1, 2]],
    [
      "pass a valid one",
      () => interval(days[1], new Date(NaN)),
      () => max(interval(days[1], days[0])),
      days[0],
    ],
    ["use a shorter sequence", () => len(range(2n ** 60n)), () => len(range(2n ** 53n)), 2 ** 53],
    ["pass an integer", () => range(9).at("2"), () => range(9).at(2), 2],
    ["pass nested arrays", () => tensor(new Set([1])), () => tensor([1]).toArray(), [1]],
    ["leave it out", () => max(scalar, { axis: 0 }), () => max(scalar), 7],
  ]);
});
