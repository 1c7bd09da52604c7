import { runInNewContext } from "node:vm";
import * as plain from "shortfold";
import {
  all,
  any,
  argmax,
  EmptyError,
  len,
  max,
  min,
  minmax,
  protocol,
  sorted,
  sum,
  UnboundedError,
} from "shortfold";
import * as waiting from "shortfold/async";
import { describe, expect, test } from "vitest";
import {
  call,
  EXTREMES,
  expectError,
  from,
  REDUCTIONS,
  TAKERS,
  takesCount,
  watched,
} from "../support/calls.ts";

describe("a source", () => {
  test("is anything that for…of takes", () => {
    expect(max(new Set([1, 3, 2]))).toBe(3);
    expect(
      max(
        new Map([
          [1, "z"],
          [2, "a"],
        ]),
      ),
    ).toEqual([2, "a"]);
    expect(max("a\u{1F600}\uFF5E")).toBe("\u{1F600}");
    expect(argmax("\u{1F600}\u{1F601}")).toBe(1);
    expect(sum({ [Symbol.iterator]: () => [1, 2].values() })).toBe(3);
  });

  test("is read through its own iterator, even if it is an array", () => {
    class Doubled extends Array {
      *[Symbol.iterator]() {
        for (let i = 0; i < this.length; i++) yield 2 * this[i];
      }
    }
    expect(max(Doubled.of(1, 2))).toBe(4);
    expect(sum(Doubled.of(1, 2))).toBe(6);
  });

  test("is read through its own iterator, even if it is a typed array", () => {
    const source = Object.assign(new Float64Array(100), { [Symbol.iterator]: () => [7].values() });
    expect([max(source), sum(source), sorted(source), all(source)]).toEqual([7, 7, [7], true]);
  });

  test("that has lost its buffer is an error, not an empty array", () => {
    const source = new Float64Array(100);
    structuredClone(source.buffer, { transfer: [source.buffer] });
    for (const name of ["sum", "sorted"]) expectError(() => call(name, source), TypeError);
  });

  describe.each(REDUCTIONS)("of %s", (name) => {
    test("is no plain object", () => {
      expectError(() => call(name, { a: 1 }), TypeError, from(name), "Object.values");
    });

    test.each([
      [5],
      [null],
      [undefined],
      [true],
      [new Date(0)],
      [new DataView(new ArrayBuffer(8))],
    ])("is not %o", (value) => expectError(() => call(name, value), TypeError, from(name)));

    test("is not asynchronous", () => {
      const stream = (async function* () {})();
      expectError(() => call(name, stream), TypeError, from(name), "shortfold/async");
    });

    test("may be frozen", () => {
      expect(call(name, Object.freeze([2, 3, 1]))).toEqual(call(name, [2, 3, 1]));
    });
  });

  test("may come from another realm, as may dates and options", () => {
    const { dates, bytes, options, object, set } = runInNewContext(`({
      dates: [new Date(1), new Date(3), new Date(NaN)],
      bytes: new Uint8Array(2000).fill(2),
      options: { missing: "skip" },
      object: { a: 1 },
      set: new Set([1, 2]),
    })`);
    expect(max(dates)).toBe(dates[2]);
    expect(max([new Date(2), ...dates], options)).toBe(dates[1]);
    expect(max(1, NaN, options)).toBe(1);
    expect([sum(bytes), max(bytes), len(bytes), len(set)]).toEqual([4000, 2, 2000, 2]);
    expectError(() => max(object), TypeError, "Object.values");
  });
});

describe("an iterator", () => {
  test.each(REDUCTIONS.filter((name) => name !== "any"))("is used up by %s", (name) => {
    const items = watched([1, 2, 3]);
    call(name, items);
    expect(items).toMatchObject({ taken: 3, closed: 0 });
  });

  test("is closed at the item that decides any or all", () => {
    const [truthy, falsy] = [watched([0, 1, 0]), watched([1, 0, 1])];
    expect([any(truthy), all(falsy)]).toEqual([true, false]);
    expect(truthy).toMatchObject({ taken: 2, closed: 1 });
    expect(falsy).toMatchObject({ taken: 2, closed: 1 });
  });

  test.each(TAKERS.missing)("is closed when %s refuses an item", (name) => {
    const items = watched([1, null, 3, 4]);
    expectError(() => call(name, items), TypeError);
    expect(items.closed).toBe(1);
  });

  test.each(TAKERS.of)("is closed when a callback of %s throws, and the error passes", (name) => {
    const items = watched([1, 2]);
    const of = () => {
      throw new SyntaxError("mine");
    };
    expectError(() => call(name, items, { of }), SyntaxError, /^mine$/);
    expect(items).toMatchObject({ taken: 1, closed: 1 });
  });

  test.each(REDUCTIONS)("is not started when %s refuses its options", (name) => {
    const items = watched([1]);
    expectError(() => call(name, items, { unknown: 1 }), TypeError);
    expect(items.taken).toBe(0);
  });
});

describe("the items as arguments", () => {
  test("are two or more", () => {
    expect([min(3, 1), max(3, 9, 5), minmax(3, 9, 1, 5)]).toEqual([1, 9, [1, 9]]);
    expect(max([1, 9], [2])).toEqual([2]);
    expect(max("ab", "b")).toBe("b");
  });

  test("may be followed by options", () => {
    expect(max("b", "aa", { key: "length" })).toBe("aa");
    expect(min(0, -0, { last: true })).toBe(-0);
    expect(minmax(null, 2, 1, { missing: "skip" })).toEqual([1, 2]);
    expect(max({ a: 1 }, { a: 2 }, { of: "a" })).toBe(2);
    expect(max(1, 2, Object.create(null))).toBe(2);
  });

  test("may end in a plain object that has a hook", () => {
    const top = { [protocol.compare]: () => 1 };
    expect(max(1, top)).toBe(top);
  });

  test.each(["min", "max", "minmax"])("of %s take neither default nor initial", (name) => {
    const reduce = { min, max, minmax }[name];
    expectError(() => reduce(1, 2, { default: 0 }), TypeError, from(name), "default");
    expectError(() => reduce(1, 2, { initial: 0 }), TypeError, from(name), "initial");
    expectError(() => reduce(), TypeError, from(name));
    expectError(() => reduce(1, 2, undefined), TypeError, from(name), "item 2");
  });

  test("undefined in second place is no options, except after a string", () => {
    expect(max([1, 2], undefined)).toBe(2);
    expect(sorted([2, 1], undefined)).toEqual([1, 2]);
    expectError(() => max("2024-05-01", undefined), TypeError, from("max"));
    expectError(() => max(1, undefined), TypeError, from("max"));
  });

  test("are not taken by the other reductions", () => {
    expectError(() => sum(1, 2), TypeError, from("sum"));
    expectError(() => argmax([1], [2]), TypeError, from("argmax"), "plain object");
    expectError(() => sorted([1], "length"), TypeError, from("sorted"));
  });
});

describe("a reduction as a callback", () => {
  const rows = [[1, 2], Int8Array.of(4, 3), new Set([0, 7])];

  test.each(REDUCTIONS.filter((name) => !takesCount(name)))(
    "%s takes just the row",
    async (name) => {
      const expected = rows.map((row) => call(name, row));
      expect(rows.map(Reflect.get(plain, name))).toEqual(expected);
      expect(await Promise.all(rows.map(Reflect.get(waiting, name)))).toEqual(expected);
    },
  );

  test("may be given a name in place of an index", () => {
    const teams = { red: [1, 2] };
    expect([max(teams.red, "red", teams), sum(teams.red, "red", teams)]).toEqual([2, 3]);
  });

  test("is told from three items, and from bad options", () => {
    expect(max([1], [0], [[1]].flat())).toEqual([1]);
    expectError(() => max([1], 0, [[1]]), TypeError, "cannot compare");
    expectError(() => [5].map(max), TypeError, "cannot compare");
    expectError(() => sum([1], 0, [[1]]), TypeError, "plain object");
    expect(sum([{ n: 2 }], { of: "n" }, [])).toBe(2);
  });
});

describe("an empty source", () => {
  test.each(EXTREMES)("is an EmptyError for %s, which suggests default", (name) => {
    expectError(() => call(name, []), EmptyError, from(name), "empty", "default");
    expectError(() => call(name, [null, NaN], { missing: "skip" }), EmptyError, from(name));
  });

  test.each(EXTREMES)("is one for %s also when all of an iterator's items are skipped", (name) => {
    const skipped = (options) => call(name, [null, NaN].values(), { missing: "skip", ...options });
    expectError(() => skipped(), EmptyError, "missing values aside; give");
    expect(skipped({ default: "none" })).toBe("none");
  });

  test("has an answer for the others", () => {
    const others = REDUCTIONS.filter((name) => !EXTREMES.includes(name));
    expect(Object.fromEntries(others.map((name) => [name, call(name, [])]))).toEqual({
      sorted: [],
      nsmallest: [],
      nlargest: [],
      sum: 0,
      product: 1,
      any: false,
      all: true,
      len: 0,
    });
  });
});

test("EmptyError and UnboundedError are RangeErrors that bear their class's name", () => {
  expect(new EmptyError("x")).toBeInstanceOf(RangeError);
  expect(new UnboundedError("x")).toBeInstanceOf(RangeError);
  expect([new EmptyError("x").name, new UnboundedError("x").name]).toEqual([
    "EmptyError",
    "UnboundedError",
  ]);
});
