// Each cure that the core suggests is followed here. Where a cure is code, that very code runs.
import dayjs from "dayjs";
import Decimal from "decimal.js";
import {
  any,
  clamp,
  compare,
  max,
  min,
  nlargest,
  nsmallest,
  parseNumber,
  product,
  protocol,
  register,
  sorted,
  sum,
} from "shortfold";
import * as waiting from "shortfold/async";
import { tensor } from "shortfold/tensor";
import { describe, expect, onTestFinished, test } from "vitest";

const skip = { missing: "skip" };

function messageOf(action): string {
  try {
    action();
  } catch (error) {
    return error.message;
  }
  throw new Error("nothing was thrown");
}

/** Makes a call, and then makes it again with the options that its error suggests. */
function follow(reduce, source, options = {}) {
  const [cure] = /\{ \w+: .* \}/.exec(messageOf(() => reduce(source, options)));
  return reduce(source, {
    ...options,
    ...new Function("parseNumber", `return ${cure}`)(parseNumber),
  });
}

const expectCure = (action, cure) => expect(messageOf(action)).toMatch(cure);

describe("the options that an error suggests", () => {
  test("read text as numbers, and keep a gap a gap", () => {
    expect(follow(min, ["6", null, "2", 9], skip)).toBe(2);
    expect(follow(min, ["", 9, "12"], skip)).toBe(9);
    expect(follow(sum, ["6", "", null, 9], skip)).toBe(15);
    expect(follow(product, ["6", "", 2], skip)).toBe(12);
    expect(() => follow(min, ["6", 2, "n/a"])).toThrow('"n/a"');
  });

  test("keep the name that the call has", () => {
    const rows = [{ "unit price": "10" }, null, { "unit price": 9 }];
    expect(follow(sum, rows, { of: "unit price", ...skip })).toBe(19);
    expect(follow(max, rows, { key: "unit price", ...skip })).toBe(rows[0]);
    expect(follow(max, [["10"], [9]], { of: 0 })).toBe(10);
  });

  test("order words as text, and keep a gap a gap", () => {
    expectCure(() => sorted(["Zoo", 1917, "Alien"]), "{ key: String }");
    expect(follow(sorted, ["Zoo", 1917, "Alien"])).toEqual([1917, "Alien", "Zoo"]);
    expect(follow(max, ["Alien", 1917, null, NaN], skip)).toBe("Alien");
    expect(follow(max, [{ a: "A" }, { a: 1 }, {}], { key: "a", ...skip })).toEqual({ a: "A" });
    expect(() => follow(max, new Set(["Alien", 1917, null]))).toThrow("missing value");
  });

  test("add integers without rounding", () => {
    expect(follow(sum, [2n ** 64n, 1])).toBe(2n ** 64n + 1n);
    expect(follow(product, [3, 2n ** 64n + 1n])).toBe(3n * (2n ** 64n + 1n));
    expect(() => follow(sum, [1n, 0.5])).toThrow(RangeError);
    expect(() => follow(sum, [1n, 1, null], skip)).toThrow(TypeError);
  });

  test("skip a gap in an extreme or a total, and keep it in a ranking", () => {
    expect([follow(min, [4, null]), follow(sum, [4, NaN], { missing: "throw" })]).toEqual([4, 4]);
    const rows = [{ due: 2 }, {}, { due: 1 }];
    expect(follow(sorted, rows, { key: "due" })).toEqual([rows[2], rows[0], rows[1]]);
    expect(follow((...args) => nlargest(3, ...args), [1, null, 2])).toEqual([2, 1, null]);
  });
});

describe("a cure in words", () => {
  test("for a function: to apply the converter in it", () => {
    expectCure(() => sum([["1"]], (row) => row[0]), 'have "of" apply parseNumber');
    expect(sum([["1"]], (row) => parseNumber(row[0]))).toBe(1);
    expectCure(() => max([["10"], [9]], { key: [0] }), "have the key apply parseNumber");
    expect(max([["10"], [9]], { key: [(row) => parseNumber(row[0])] })).toEqual(["10"]);
  });

  test("for initial, which of does not see: to convert it too", () => {
    expectCure(() => sum([1n], { initial: 0 }), 'make "initial" one too');
    expect(sum([1n], { of: BigInt, initial: 0n })).toBe(1n);
  });

  test("for a gap inside an array: a list of keys", () => {
    const rows = [
      { a: 1, b: 2 },
      { a: 1, b: null },
    ];
    expectCure(() => max(rows, { key: (row) => [row.a, row.b] }), "list of keys");
    expect(follow(max, rows, { key: ["a", "b"] })).toBe(rows[0]);
  });

  test("for a class with no order: key or register", () => {
    class Score {
      constructor(readonly points) {}
    }
    const scores = [new Score(1), new Score(2)];
    expectCure(() => max(scores), /a Score with a Score.*\{ key \}.*register/);
    expectCure(() => max([{ scores }, { scores }], { key: (row) => row.scores[0] }), "another key");
    expectCure(() => compare(...scores), /; give their class a compare with register\(\)$/);
    expect(max(scores, { key: "points" })).toBe(scores[1]);
    onTestFinished(register(Score, { compare: (a, b) => a.points - b.points }));
    expect([max(scores), compare(...scores)]).toEqual([scores[1], -1]);
  });

  test("for values of two kinds: one kind", () => {
    expectCure(() => max([dayjs(), "2024"]), /a string with an object.*one kind/);
    expect(max([dayjs("2020"), "2024"], { key: (day) => dayjs(day) })).toBe("2024");
    expectCure(() => compare("10", 9), "convert them to one kind");
    expect(compare(parseNumber("10"), 9)).toBe(1);
    expectCure(() => sum([new Decimal(1), 2]), "one kind with { of }");
    expect(+sum([new Decimal(1), 2], { of: (x) => new Decimal(x) })).toBe(3);
  });

  test("for terms that do not add: join, flat, of or a hook", () => {
    expectCure(() => sum(["a", "b"]), "join()");
    expectCure(() => sum([[1], [2]]), "flat()");
    expect(sum([[1], [2]].flat())).toBe(3);
    expectCure(() => sum([Int8Array.of(1, 2)]), "flatMap((part) => [...part])");
    expect(sum([Int8Array.of(1, 2)].flatMap((part) => [...part]))).toBe(3);
    expectCure(() => sum([{ n: 2 }]), /\{ of \}.*protocol.add/);
    expectCure(() => product([{ n: 2 }]), "{ of }");
    expect([sum([{ n: 2 }], { of: "n" }), product([{ n: 2 }], { of: "n" })]).toEqual([2, 2]);
    expect(sum([{ [protocol.add]: () => 5 }, {}])).toBe(5);
  });

  test("for what is no source: Array.from, Object.values, the array itself or a tensor", () => {
    const arrayLike = { length: 2, 0: 1, 1: 0 };
    expectCure(() => max(arrayLike), "Array.from(source)");
    expect(max(Array.from(arrayLike))).toBe(1);
    expectCure(() => max({ length: 2, width: 3 }), "Object.values(source)");
    expect(max(Object.values({ length: 2, width: 3 }))).toBe(3);
    for (const list of [[5], []]) expectCure(() => max(...list), "pass the array itself");
    expect(max([5])).toBe(5);
    const grid = [
      [1, 5],
      [4, 2],
    ];
    expectCure(() => max(grid, { axis: 0 }), "tensor(source)");
    expect(max(tensor(grid), { axis: 0 }).toArray()).toEqual([4, 5]);
  });

  test("for an optional second item: to skip it", () => {
    const date = new Date(5);
    expectCure(() => max(date, undefined), /missing value, undefined \(item 1\).*"skip"/);
    expect(max(date, undefined, skip)).toBe(date);
  });

  test("for no item: default, in an array", () => {
    expectCure(() => max([]), /; give a \{ default \}/);
    expectCure(() => max(null, NaN, skip), "pass an array, and give a { default }");
    expect(max([null, NaN], { ...skip, default: 0 })).toBe(0);
  });

  test("for clamp: the bounds", () => {
    expectCure(() => clamp(5, 0, undefined), /high bound is missing.*max\(value, low\)/);
    expectCure(() => clamp(5, null, 1), "low bound is missing");
    expectCure(() => clamp(null, 0, 1), "value is missing");
    expect([max(-5, 0), min(5, 1)]).toEqual([0, 1]);
    expectCure(() => clamp(new Decimal(12), 0, 10), "convert the bounds");
    expect(+clamp(new Decimal(12), new Decimal(0), new Decimal(10))).toBe(10);
    expectCure(() => clamp(5, 9, 1), "swap");
    expect(clamp(5, 1, 9)).toBe(5);
  });

  test("for misplaced arguments: their place", () => {
    expectCure(() => max([-2, 1], Math.abs), "{ key }, { of } or { compare }");
    expect(max([-2, 1], { key: Math.abs })).toBe(-2);
    expectCure(() => nsmallest([2, 1], 1), "it comes before the source");
    expect(nsmallest(1, [2, 1])).toEqual([1]);
    const down = (a, b) => b - a;
    expectCure(() => max([[1], [2]], { key: [0], compare: down }), "{ key, compare }");
    expect(max([[1], [2]], { key: [{ key: 0, compare: down }] })).toEqual([1]);
  });

  test("for a promise: the async twin, and its rejection is not left uncaught", async () => {
    expectCure(() => any([1], () => Promise.reject(new Error("late"))), "shortfold/async");
    expect(await waiting.any([1], async () => false)).toBe(false);
  });
});
