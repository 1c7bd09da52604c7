import { all, any, max, min, minmax, product, sorted, sum } from "shortfold";
import { describe, expect, test, vi } from "vitest";
import {
  CHOOSERS,
  call,
  EXTREMES,
  expectError,
  from,
  REDUCTIONS,
  TAKERS,
} from "../support/calls.ts";

const VALID = {
  of: "a",
  key: "a",
  compare: () => 0,
  last: true,
  default: 0,
  initial: 0,
  missing: "skip",
  reverse: true,
};
const INVALID = {
  of: [null, true, {}, NaN],
  key: [null, true, {}, []],
  compare: [null, "a", 1],
  last: [null, 1, "true"],
  missing: [null, true, "ignore"],
  reverse: [null, 0, "true"],
};

describe.each(REDUCTIONS)("%s, even of an empty source,", (name) => {
  test("refuses an unknown option by name", () => {
    expectError(() => call(name, [], { colour: 1 }), TypeError, from(name), "colour");
    expectError(() => call(name, [], { toString: 1 }), TypeError, from(name), "toString");
  });

  test("refuses the options of other reductions", () => {
    for (const [option, value] of Object.entries(VALID)) {
      if (TAKERS[option].includes(name)) continue;
      expectError(() => call(name, [], { [option]: value }), TypeError, from(name), option);
    }
  });

  test("refuses an option of the wrong type", () => {
    for (const [option, values] of Object.entries(INVALID)) {
      for (const value of values) {
        expectError(() => call(name, [], { [option]: value }), TypeError, from(name), option);
      }
    }
  });
});

test.each(REDUCTIONS)("%s takes an option set to undefined as not given", (name) => {
  const unset = Object.keys(TAKERS).filter((option) => option !== "default");
  const options = Object.fromEntries([...unset, "colour"].map((option) => [option, undefined]));
  expect(call(name, [2, 3, 1], Object.freeze(options))).toEqual(call(name, [2, 3, 1]));
});

describe("of and key", () => {
  test("are a function, a property name or an index", () => {
    const rows = [
      [1, 9],
      [2, 5, 0],
    ];
    expect(max(rows, { key: 1 })).toBe(rows[0]);
    expect(max(rows, { of: 0 })).toBe(2);
    expect(min(rows, { key: 0, last: true })).toBe(rows[0]);
    expect(sum(rows, { of: "length" })).toBe(5);
    expect(sum([{ [Symbol.species]: 4 }], { of: Symbol.species })).toBe(4);
    expect(sum([{ "": 4 }], { of: "" })).toBe(4);
    expect(max(["10", "9", "11"], { key: parseInt })).toBe("11");
  });

  const sources = {
    "an array": (items) => items,
    "an iterator": (items) => items.values(),
    "a typed array": (items) => Float64Array.from(items),
  };

  describe.each(Object.keys(sources))("over %s", (kind) => {
    const lists = [
      [3],
      [3, 1, 2],
      [3, NaN, 2, 5],
      Array.from({ length: 1100 }, (_, i) => 1 + (i % 7) / 2),
    ];

    test.each(CHOOSERS)("run once an item with one argument, of first, in %s", (name) => {
      for (const items of lists) {
        const [of, key] = [vi.fn((x) => 10 * x), vi.fn((x) => -x)];
        call(name, sources[kind](items), { of, key });
        expect(of.mock.calls).toEqual(items.map((x) => [x]));
        expect(key.mock.calls).toEqual(items.map((x) => [10 * x]));
      }
    });

    test.each([...EXTREMES, "sum", "product"])(
      "each run once an item when alone, in %s",
      (name) => {
        for (const option of ["of", "key"].filter((option) => TAKERS[option].includes(name))) {
          for (const items of lists) {
            const select = vi.fn((x) => (x === 2 ? null : x * 1e300));
            call(name, sources[kind](items), { [option]: select, missing: "skip" });
            expect(select.mock.calls).toEqual(items.map((x) => [x]));
          }
        }
      },
    );
  });

  test("read a property of null as a missing value", () => {
    expect(max([null, { a: 1 }], { of: "a", missing: "skip" })).toBe(1);
    expectError(() => max([{ a: 1 }, null], { key: "a" }), TypeError, "item 1", 'missing: "skip"');
  });

  test.each(TAKERS.of)("never take a promise for a value in %s", (name) => {
    const of = async () => 1;
    expectError(() => call(name, [1, 2], { of }), TypeError, from(name), "shortfold/async");
    expectError(() => call(name, [of(), of()]), TypeError, from(name), "shortfold/async");
  });

  test.each(CHOOSERS)("never take a promise for a key in %s, even a lone one", (name) => {
    const key = async () => 1;
    expectError(() => call(name, [1], { key }), TypeError, from(name), "shortfold/async");
  });
});

describe("a bare function", () => {
  test("is of for sum, product, any and all", () => {
    expect([sum([1, 2], (x) => 2 * x), product([1, 2], (x) => x + 1)]).toEqual([6, 6]);
    expect([any([1, 2], (x) => x > 2), all([0, 2], (x) => x < 3)]).toEqual([false, true]);
    expectError(() => any([1], async () => false), TypeError, "shortfold/async");
  });

  test.each(CHOOSERS)("is refused by %s, which names key, of and compare", (name) => {
    expectError(() => call(name, [1], (x) => x), TypeError, from(name), "key", /\bof\b/, "compare");
  });
});

describe("compare", () => {
  test("sees the keys", () => {
    const compare = vi.fn((a, b) => b - a);
    expect(max(["a", "bbb"], { key: "length", compare })).toBe("a");
    expect(compare.mock.calls.map((args) => args.toSorted())).toEqual([[1, 3]]);
  });

  test.each(CHOOSERS)("must give %s a bigint, or a number that is not NaN", (name) => {
    for (const result of [NaN, true, "1", undefined, null]) {
      expectError(
        () => call(name, [1, 2], { compare: () => result }),
        TypeError,
        from(name),
        "compare",
      );
    }
  });

  test("may give an infinity", () => {
    expect(max([1, 2], { compare: (a, b) => (a - b) * Infinity })).toBe(2);
  });

  test("sees null and NaN, unless missing is given", () => {
    const compare = (a, b) => String(a).length - String(b).length;
    expect(sorted([undefined, null, NaN, 1], { compare })).toEqual([1, NaN, null, undefined]);
    expect(minmax([NaN, 1, undefined], { compare })).toEqual([1, undefined]);
    expect(max([null, 1, NaN], { compare, missing: "skip" })).toBe(1);
    expectError(() => max([1, NaN], { compare, missing: "throw" }), TypeError, "item 1");
  });

  test("is called n - 1 times by max, and at most ⌈3n/2⌉ times by minmax", () => {
    for (const length of [1, 2, 3, 10, 11, 1100]) {
      for (const item of [(i) => i, (i) => -i, () => 0, (i) => (i * 7) % 5]) {
        for (const last of [false, true]) {
          const items = Array.from({ length }, (_, i) => item(i));
          const compare = vi.fn((a, b) => a - b);
          max(items, { compare, last });
          expect(compare).toHaveBeenCalledTimes(length - 1);
          compare.mockClear();
          minmax(items, { compare, last });
          expect(compare.mock.calls.length).toBeLessThanOrEqual(Math.ceil(1.5 * length));
        }
      }
    }
  });
});

describe("default", () => {
  test.each(TAKERS.default)("is returned as it is by %s when there is no item", (name) => {
    for (const value of [undefined, null, NaN, {}]) {
      expect(call(name, [], { default: value, of: "a" })).toBe(value);
      expect(call(name, [null], { default: value, missing: "skip" })).toBe(value);
    }
  });

  test.each(TAKERS.default)("takes no part in %s otherwise", (name) => {
    expect(call(name, [0], { default: 99 })).toEqual(call(name, [0]));
  });

  test.each(TAKERS.initial)("cannot be given to %s with initial", (name) => {
    for (const value of [0, undefined]) {
      expectError(
        () => call(name, [], { default: value, initial: 0 }),
        TypeError,
        from(name),
        "default",
        "initial",
      );
    }
  });
});

describe("initial", () => {
  test("is one more item in front", () => {
    expect(max([0], { initial: -0 })).toBe(-0);
    expect(max([0], { initial: -0, last: true })).toBe(0);
    expect(minmax([], { initial: 4 })).toEqual([4, 4]);
    expect(sum([1, -1e100], { initial: 1e100 })).toBe(1);
    expect(product([1e308, 10], { initial: 0.01 })).toBe(0.01 * 1e308 * 10);
  });

  test("is skipped by of and seen by key", () => {
    expect(max(["abc"], { of: "length", initial: 5 })).toBe(5);
    expect(max(["abc"], { key: "length", initial: "zz" })).toBe("abc");
  });

  test("does not shift the positions in an error", () => {
    expectError(() => max([1, null], { initial: 0 }), TypeError, "item 1");
    expectError(() => sum([1, null], { initial: 0 }), TypeError, "item 1");
  });

  test("is held to the rules for missing values", () => {
    expectError(() => max([1], { initial: null }), TypeError, "null");
    expectError(() => sum([1], { initial: NaN, missing: "throw" }), TypeError, "NaN");
  });
});
