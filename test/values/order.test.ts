import fc from "fast-check";
import { clamp, compare, DECLINE, max, min, protocol, sorted } from "shortfold";
import { describe, expect, test } from "vitest";
import { bigints, dates, numbers, strings, tuples } from "../support/arbitraries.ts";
import { CHOOSERS, call, expectError, from } from "../support/calls.ts";
import * as reference from "../support/reference.ts";

function expectBelow(low, high) {
  expect([compare(low, high), compare(high, low), compare(low, low)]).toEqual([-1, 1, 0]);
  expect(max([low, high])).toBe(high);
  expect(min([high, low])).toBe(low);
}

const expectUnordered = (a, b) => {
  expectError(() => compare(a, b), TypeError, from("compare"));
  expectError(() => compare(b, a), TypeError, from("compare"));
};

describe("the natural order", () => {
  const numeric = fc.oneof(numbers, bigints, fc.boolean());

  test.each(Object.entries({ "numbers, bigints and booleans": numeric, strings, dates, tuples }))(
    "of %s is the reference's",
    (_, item) => {
      fc.assert(
        fc.property(item, item, (a, b) => Object.is(compare(a, b), reference.compare(a, b))),
      );
    },
  );

  test("of strings is that of their UTF-8 bytes", () => {
    const text = fc.oneof(strings, fc.string({ unit: "binary" }));
    fc.assert(
      fc.property(
        text,
        text,
        (a, b) => compare(a, b) === Buffer.compare(Buffer.from(a), Buffer.from(b)),
      ),
    );
  });

  test("holds at the edges of the surrogates", () => {
    const letters = [..."\0\u{D7FF}\u{E000}\u{FFFF}\u{10000}\u{103FF}\u{10400}\u{10FFFF}"];
    letters.forEach((low, i) => {
      for (const high of letters.slice(i + 1)) expectBelow(`a${low}z`, `a${high}`);
    });
  });

  test("compares bigints with numbers exactly, and takes -0 for 0", () => {
    expectBelow(2 ** 53, 2n ** 53n + 1n);
    expectBelow(10n ** 400n, Infinity);
    expect([compare(-0, 0), compare(0n, -0), compare(true, 1n)]).toEqual([0, 0, 0]);
  });

  test("takes arrays and typed arrays item by item, then by length", () => {
    expectBelow([1, "b"], [2, "a"]);
    expectBelow([], [-Infinity]);
    expectBelow([[1, 2]], [[1, 2, 0]]);
    expectBelow(Uint8Array.of(2), [10]);
    expectBelow(Float32Array.of(1, 2), BigInt64Array.of(1n, 3n));
    expectBelow(Buffer.from("a"), Buffer.from("b"));
  });

  test("ranks NaN above every number in compare and inside arrays", () => {
    expect([compare(NaN, NaN), compare(NaN, Infinity), compare(1n, NaN)]).toEqual([0, 1, -1]);
    expectBelow([Infinity], [NaN]);
    expectBelow([NaN, 1], [NaN, 2]);
    expect([10, NaN, 9].sort(compare)).toEqual([9, 10, NaN]);
  });

  test("coerces nothing, and names both kinds", () => {
    const kinds = [
      [1, /number/],
      ["1", /string/],
      [new Date(1), /date/i],
      [[1], /array/i],
      [{}, /object/i],
      [Symbol(), /symbol/],
      [null, /null/],
      [undefined, /undefined/],
    ];
    kinds.forEach(([a, first], i) => {
      for (const [b, second] of kinds.slice(i + 1)) {
        expectError(() => compare(a, b), TypeError, from("compare"), first, second);
        expectError(() => compare(b, a), TypeError, from("compare"), first, second);
      }
    });
    expectUnordered({}, {});
    expectUnordered([null], [1]);
    expectUnordered([1], { 0: 1, length: 1 });
    expectUnordered(NaN, "a");
  });

  test.each(CHOOSERS)("%s names the kinds that do not compare, and a cure", (name) => {
    expectError(
      () => call(name, [1, 2, 3, "4"]),
      TypeError,
      from(name),
      "string",
      "number",
      "of: parseNumber",
    );
  });

  test("suggests parseNumber only between a string and a number", () => {
    expectError(() => max([[1], 1]), TypeError, "one kind");
    expectError(() => max([1, [1]]), TypeError, "one kind");
  });

  test("an error gives the position of the item that does not compare", () => {
    const long = [...Array(1500).fill(1), "4"];
    for (const name of ["min", "max", "argmin", "argmax", "minmax"]) {
      expectError(() => call(name, [1, 2, 3, "4"]), TypeError, "item 3");
      expectError(() => call(name, long), TypeError, "item 1500");
    }
  });

  test("a lone item needs no order", () => {
    for (const item of [{}, Symbol(), () => 0, new Map()]) {
      expect(max([item])).toBe(item);
      expect(sorted([item])).toEqual([item]);
    }
  });

  test("arrays nested more than 100 deep, and so cycles, are a RangeError", () => {
    const nest = (depth, value) => (depth === 0 ? value : [nest(depth - 1, value)]);
    expect(compare(nest(100, 1), nest(100, 2))).toBe(-1);
    expectError(() => compare(nest(101, 1), nest(101, 2)), RangeError, from("compare"), "100");
    const [a, b] = [[], []];
    a.push(a);
    b.push(b);
    expectError(() => max([a, b]), RangeError, from("max"));
  });
});

describe("objects", () => {
  class Box {
    constructor(readonly n) {}
  }
  const withMethod = (method) =>
    class extends Box {
      [method](other) {
        return 7 * (this.n - other.n);
      }
    };
  const withStatic = () =>
    class extends Box {
      static compare(a, b) {
        return 7 * (a.n - b.n);
      }
    };
  const withValue = () =>
    class extends Box {
      valueOf() {
        return this.n;
      }
    };
  const METHODS = ["comparedTo", "cmp", "compareTo", "compare"];
  const WAYS = [
    ...METHODS.map((method) => [`a method ${method}`, () => withMethod(method)]),
    ["a static compare", withStatic],
    ["valueOf", withValue],
  ];

  test.each([...WAYS, ["the compare hook", () => withMethod(protocol.compare)]])(
    "are ordered by %s, and missing if unordered with themselves",
    (_, make) => {
      const Value = make();
      const [one, two, invalid] = [1, 2, NaN].map((n) => new Value(n));
      expectBelow(one, two);
      expect(max([one, invalid, two])).toBe(invalid);
      expect(min([invalid, one])).toBe(invalid);
      expect(max([invalid, one], { missing: "skip" })).toBe(one);
      expect(sorted([invalid, one, two], { reverse: true })).toEqual([two, one, invalid]);
      expect(clamp(invalid, one, two)).toBe(invalid);
      expectError(() => max([one, invalid], { missing: "throw" }), TypeError, "item 1");
    },
  );

  test.each(WAYS)("are ordered by %s only where both have the very same one", (_, make) => {
    const [Value, Other] = [make(), make()];
    class Child extends Value {}
    expectBelow(new Value(1), new Child(2));
    expectUnordered(new Value(1), new Other(2));
    expectUnordered(new Value(1), 2);
  });

  test("prefer the hook, then each method in turn, to valueOf", () => {
    const ways = [protocol.compare, ...METHODS];
    ways.forEach((way, i) => {
      const Value = withMethod(way);
      for (const later of ways.slice(i + 1)) Value.prototype[later] = () => 0;
      Value.compare = () => 0;
      Value.prototype.valueOf = () => 0;
      expectBelow(new Value(1), new Value(2));
    });
  });

  test("need a valueOf that gives a number or a bigint", () => {
    const Value = withValue();
    expectBelow(new Value(1n), new Value(2));
    expectUnordered(new Value("a"), new Value("b"));
    expectUnordered(new Value(1), new Value("2"));
    expectUnordered(Object.create(null), Object.create(null));
  });

  test("are asked from the right when the left cannot compare or declines", () => {
    const top = { [protocol.compare]: (other) => (other === top ? 0 : 5) };
    const shy = { [protocol.compare]: () => DECLINE };
    const level = { [protocol.compare]: () => 0 };
    for (const other of [1, "a", [1], new Date(1), shy]) {
      expect([compare(other, top), compare(top, other), compare(other, level)]).toEqual([-1, 1, 0]);
    }
    expectUnordered(shy, 1);
  });

  test("do not compare if each is ordered with itself, but not with the other", () => {
    class Island {
      compareTo(other) {
        return other === this ? 0 : NaN;
      }
    }
    expectUnordered(new Island(), new Island());
  });

  test("need a hook that gives a number", () => {
    expectUnordered({ [protocol.compare]: () => "less" }, 1);
  });

  test("are named by their class in an error", () => {
    expectError(() => max([new Box(1), new Map()]), TypeError, "Box", "Map", "item 1");
  });
});

test("neither an invalid date nor an instance compares with an object of another kind", () => {
  class Level {
    static compare = () => 0;
    readonly height = 1;
  }
  expect(() => compare(new Date(NaN), {})).toThrow("cannot compare a Date with an object");
  expect(() => compare(new Level(), Object.create(null))).toThrow("cannot compare a Level");
});
