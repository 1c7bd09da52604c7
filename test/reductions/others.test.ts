import fc from "fast-check";
import { all, any, clamp, len, nlargest, nsmallest, product, sorted } from "shortfold";
import { describe, expect, test, vi } from "vitest";
import { randomFrom } from "../support/arbitraries.ts";
import { call, expectError, from, RANKINGS } from "../support/calls.ts";
import { reference } from "../support/reference.ts";

describe("any and all", () => {
  test("go by JavaScript's truthiness", () => {
    expect(any([0, -0, 0n, "", NaN, null, undefined, false, ,])).toBe(false);
    expect(all([1, -1n, "0", [], {}, () => 0, Symbol(), new Date(NaN)])).toBe(true);
    expect([any(["x"]), all([""]), all([1, , 1])]).toEqual([true, false, false]);
  });

  test("stop at the first item that decides", () => {
    const of = vi.fn((x) => x);
    any([0, 1, 0], of);
    all([2, 0, 2], of);
    expect(of.mock.calls).toEqual([[0], [1], [2], [0]]);
  });

  test("take any thenable for a promise", () => {
    expectError(() => all([1, { then() {} }]), TypeError, from("all"), "shortfold/async");
    expect(all([{ then: 1 }])).toBe(true);
  });
});

describe("len", () => {
  test("takes what arrays, Set and Map know", () => {
    expect(len(new Array(2 ** 32 - 1))).toBe(2 ** 32 - 1);
    expect([len(new Set([1, 2])), len(new Map([[1, 2]])), len(new Int16Array(3))]).toEqual([
      2, 1, 3,
    ]);
  });

  test("counts the code points of a string", () => {
    expect(["", "a\u{1F600}", "\uD83D", "\uDE00\uD83D"].map(len)).toEqual([0, 2, 1, 2]);
  });

  test("counts a promise like any other item", () => {
    expect(len([Promise.resolve(1)].values())).toBe(1);
  });

  test("counts anything else, whatever it claims", () => {
    expect(len({ size: 9, length: 9, [Symbol.iterator]: () => [null, NaN].values() })).toBe(2);
  });
});

describe("product", () => {
  test("multiplies from left to right", () => {
    expect([product([1e308, 10, 0.1]), product([0.1, 10, 1e308])]).toEqual([Infinity, 1e308]);
    expect([product([0, Infinity]), product([0, NaN]), product([-1, 0])]).toEqual([NaN, NaN, -0]);
  });

  test("counts booleans as 0 and 1, and keeps bigints exact", () => {
    expect([product([true]), product([3, true]), product([3, false])]).toEqual([1, 3, 0]);
    expect(product(BigInt64Array.of(2n ** 62n, 8n))).toBe(2n ** 65n);
    expect([product(new BigInt64Array()), product(new BigUint64Array())]).toEqual([1n, 1n]);
  });

  test("refuses anything else, even alone or after a zero", () => {
    expectError(() => product(["2"]), TypeError, from("product"), "string", "item 0");
    expectError(() => product([0, {}]), TypeError, from("product"), "item 1");
    expectError(() => product([2, 2n]), TypeError, from("product"), "bigint", "number", "item 1");
    expectError(() => product([2n, 2]), TypeError, from("product"), "bigint", "number", "item 1");
  });
});

describe("sorted, nsmallest and nlargest", () => {
  test.each(RANKINGS)("%s returns a new plain array", (name) => {
    class List extends Array {}
    for (const source of [[1], List.of(1), Int8Array.of(1)]) {
      expect(call(name, source)).not.toBe(source);
      expect(call(name, source)).toStrictEqual([1]);
    }
  });

  test("keep zeros of either sign in their order, and put NaN last", () => {
    const items = Float64Array.of(NaN, 0, -0, 1, 0);
    expect(sorted(items)).toEqual([0, -0, 0, 1, NaN]);
    expect(sorted(items, { reverse: true })).toEqual([1, 0, -0, 0, NaN]);
    expect(nlargest(5, items)).toEqual([1, 0, -0, 0, NaN]);
  });

  test("the first n are those of sorted, for any n and any order of arrival", () => {
    fc.assert(
      fc.property(
        fc.nat(300),
        fc.nat(120),
        fc.integer({ min: -1, max: 1 }),
        fc.nat(),
        (length, n, drift, seed) => {
          const random = randomFrom(seed);
          const rows = Array.from({ length }, (_, id) => ({
            id,
            size: random() < 0.1 ? NaN : Math.floor(20 * random() + (drift * id) / 4),
          }));
          for (const name of ["nsmallest", "nlargest"]) {
            const ids = (list) => list.map(({ id }) => id).join();
            expect(ids(call(name, rows, { key: "size" }, n))).toBe(
              ids(reference[name](n, rows, { key: "size" })),
            );
          }
        },
      ),
    );
  });

  test("n <= 0 gives nothing, and an n past the end gives everything", () => {
    expect([nsmallest(0, [1]), nlargest(-1, [1])]).toEqual([[], []]);
    expect([nsmallest(1e12, [2, 1]), nlargest(Infinity, [1, 2])]).toEqual([
      [1, 2],
      [2, 1],
    ]);
  });

  test("n is a whole number", () => {
    for (const n of [NaN, 1.5, "2", undefined, null, [1]]) {
      expect(() => nsmallest(n, [1])).toThrow(from("nsmallest"));
      expect(() => nlargest(n, [1])).toThrow(from("nlargest"));
    }
  });

  test("an error gives the position in the source, whatever was skipped or dropped", () => {
    const items = [null, NaN, ...Array(100).keys(), "x"];
    for (const name of RANKINGS) {
      expectError(() => call(name, items, { missing: "skip" }), TypeError, "(item 102)");
    }
  });

  test("a few of many cost far fewer comparisons than a sort", () => {
    const items = Array.from({ length: 10_000 }, randomFrom(1));
    let calls = 0;
    const compare = (a, b) => {
      calls++;
      return a - b;
    };
    nlargest(5, items, { compare });
    expect(calls).toBeLessThan(2 * items.length);
  });

  test("more than 100 million items in one result are a quick RangeError", () => {
    for (const source of [new Uint8Array(1e8 + 1), new Array(1e8 + 1)]) {
      expectError(() => sorted(source), RangeError, from("sorted"), "100");
      expectError(() => nlargest(Infinity, source), RangeError, from("nlargest"));
    }
  });
});

describe("clamp", () => {
  test("gives the value or the nearer bound, for anything ordered", () => {
    expect([0, 1, 2, 3, 4].map((value) => clamp(value, 1, 3))).toEqual([1, 1, 2, 3, 3]);
    expect([clamp("z", "b", "d"), clamp(9n, 1, 2.5), clamp(5, 2, 2)]).toEqual(["d", 2.5, 2]);
    expect(clamp(7, -Infinity, Infinity)).toBe(7);
  });

  test("keeps a value that equals a bound", () => {
    expect([clamp(-0, 0, 1), clamp(0, -1, -0), clamp(1n, 1, 1)]).toEqual([-0, 0, 1n]);
  });

  test("leaves NaN and an invalid date as they are", () => {
    const invalid = new Date(NaN);
    expect(clamp(NaN, 1, 2)).toBe(NaN);
    expect(clamp(invalid, new Date(1), new Date(2))).toBe(invalid);
  });

  test("refuses reversed or NaN bounds, whatever the value", () => {
    for (const value of [1, NaN]) {
      for (const [low, high] of [
        [2, 1],
        [NaN, 1],
        [1, NaN],
        [NaN, NaN],
      ]) {
        expectError(() => clamp(value, low, high), RangeError, from("clamp"));
      }
    }
    expectError(() => clamp(new Date(1), new Date(0), new Date(NaN)), RangeError, from("clamp"));
  });

  test("coerces nothing", () => {
    for (const args of [
      ["1", 0, 2],
      [1, "0", 2],
      [null, 0, 2],
      [1, null, 2],
      [1, 0],
    ]) {
      expectError(() => clamp(...args), TypeError, from("clamp"));
    }
  });
});
