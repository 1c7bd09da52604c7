// The small rules of values/, each against its stated contract.
import { compare, max, register, sorted, sum } from "shortfold";
import { describe, expect, onTestFinished, test } from "vitest";
import { GAP, orderByList } from "../../src/values/key-list.ts";
import { kindOfKey } from "../../src/values/keys.ts";
import { isPresent, refusePromise } from "../../src/values/missing.ts";
import { hasName, lackOf, otherWayTo } from "../../src/values/names.ts";
import { naturalOrder, orderBy } from "../../src/values/order.ts";
import { bindGenerator } from "../../src/values/proxies.ts";
import { expectError } from "../support/calls.ts";
import { callsTo } from "../support/steps.ts";

const site = { name: "max" };

test("a key is of a plain kind only if no hook or class could order it otherwise", () => {
  class Stamp extends Date {}
  const keys = [1, 1n, "a", new Date(1)];
  expect(keys.map(kindOfKey)).toEqual(["number", "bigint", "text", "date"]);
  for (const key of [NaN, null, true, new Date(NaN), new Stamp(1)]) {
    expect(kindOfKey(key)).toBe("other");
  }
  onTestFinished(register(Date, { add: (a) => a }));
  expect(kindOfKey(new Date(1))).toBe("date");
  onTestFinished(register(Date, { compare: () => 0 }));
  expect(kindOfKey(new Date(1))).toBe("other");
});

test("gaps in a list of keys tie, and lie at one end whichever way the key goes", () => {
  for (const sign of [1, -1]) {
    for (const end of [1, -1]) {
      const order = orderByList([{ sign }, { sign: 1 }], end);
      const pairs = [
        [GAP, 5],
        [5, GAP],
        [GAP, GAP],
        [4, 5],
      ];
      expect(pairs.map(([a, b]) => order([a, 2], [b, 1], site))).toEqual([end, -end, 1, -sign]);
    }
  }
});

test("NaN takes part unless missing is given, and null never does", () => {
  expect([1, NaN].map((value) => isPresent(value, undefined, site))).toEqual([true, true]);
  expect([1, NaN, null].map((value) => isPresent(value, "skip", site))).toEqual([
    true,
    false,
    false,
  ]);
  expectError(() => isPresent(null, undefined, site), TypeError, "a missing value, null");
  expectError(() => isPresent(NaN, "throw", site), TypeError, "a missing value, NaN");
});

test("a refused promise has its rejection handled, and any other thenable is not started", () => {
  const refuse = (value) => () => expectError(() => refusePromise(value, site), TypeError, "await");
  const promise = Promise.resolve();
  expect(callsTo(promise, "catch", refuse(promise)).calls).toBe(1);
  const query = { then() {}, catch() {} };
  for (const name of ["then", "catch"]) expect(callsTo(query, name, refuse(query)).calls).toBe(0);
});

describe("of a name that an item lacks", () => {
  const wide = (count) => Object.fromEntries(Array.from({ length: count }, (_, i) => [i, 0]));

  test("up to 20 others are listed", () => {
    expect([{}, 5].map((item) => lackOf(item, "a"))).toEqual(Array(2).fill('no property "a"'));
    expect(lackOf(wide(20), "a")).toMatch(/only "0", "1", .*"19"$/);
    expect(lackOf(wide(21), "a")).toMatch(/"19", …$/);
    expect([hasName(null, "toString"), hasName("a", "length")]).toEqual([false, true]);
  });

  test("no other way is shown where there is none", () => {
    for (const [item, name] of [
      ["text", "length.toFixed"],
      [{ a: 1 }, 0],
      [{ a: 1 }, Symbol("a")],
      [new Set(["a"]), "a"],
      [{ get: () => 1 }, "a"],
      [new Map([["b", 1]]), "a"],
      [{ a: {} }, "a.b"],
      [{ a: 1 }, "b.c"],
      [{ a: 1 }, "a."],
      [{ a: 1 }, "."],
    ]) {
      expect(otherWayTo(item, name)).toBeUndefined();
    }
  });
});

describe("two values with no order", () => {
  test("get the one that a site gives for that case", () => {
    const lenient = { name: "SortedList", whenIncomparable: () => 7 };
    expect([naturalOrder(1, "a", lenient), orderBy(() => NaN)(1, 2, lenient)]).toEqual([7, 7]);
  });

  test("are to be converted in the key, if there is one", () => {
    expectError(
      () => max([{ a: "1" }, { a: [2] }], { key: "a" }),
      TypeError,
      /kind, in \{ key \}$/,
    );
  });

  test("let what their valueOf throws pass through, though one alone needs no order", () => {
    class Opaque {
      valueOf() {
        throw new SyntaxError("no value");
      }
    }
    const lone = new Opaque();
    expect(sorted([lone])[0]).toBe(lone);
    expectError(() => compare(lone, new Opaque()), SyntaxError, "no value");
    expectError(() => compare(new Opaque(), { valueOf: Opaque.prototype.valueOf }), SyntaxError);
  });
});

test("only NaN from a comparator makes a key tie with itself", () => {
  expect(orderBy((a, b) => a - b)(Infinity, Infinity, site)).toBe(0);
  expectError(() => orderBy(() => true)(1, 1, site), TypeError, "returned a boolean");
});

test("a method that a primitive has by its prototype does not add it", () => {
  const plus = () => 5;
  Object.defineProperty(String.prototype, "plus", { value: plus, configurable: true });
  onTestFinished(() => delete String.prototype.plus);
  expectError(() => sum([{ plus }, "a"]), TypeError, "cannot add a string");
});

test("a bound generator works through a Proxy, and its methods can be replaced as usual", () => {
  const generator = bindGenerator(
    (function* () {
      yield 1;
    })(),
  );
  const wrapped = new Proxy(generator, {});
  expect([wrapped.next().value, wrapped.return(2).value]).toEqual([1, 2]);
  expect(() => wrapped.throw(new Error("in"))).toThrow(/^in$/);
  expect([Reflect.set(generator, "next", null), delete generator.next]).toEqual([true, true]);
});
