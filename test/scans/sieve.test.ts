import { DECLINE, protocol, register } from "shortfold";
import { describe, expect, onTestFinished, test } from "vitest";
import { sieve } from "../../src/scans/sieve.ts";
import { expectError } from "../support/calls.ts";
import { queryFor, shortcutOf } from "./support.ts";

const shortcut = shortcutOf(1);

/** The positions of the items that the sieve hands to the rule, in the order of first sight. */
function passed(items, options?, directions = [-1, 1]) {
  const positions = new Set();
  const recorder = (query) => ({
    take: () => positions.add(query.position),
    result: () => [...positions],
  });
  return sieve(directions, recorder)(items, queryFor("minmax", items, options));
}

describe.each([
  ["numbers", (n) => n],
  ["strings", (n) => `${n}`],
  ["dates", (n) => new Date(n)],
])("of a run of %s, the rule sees", (_, make) => {
  const run = (...ranks) => ranks.map(make);

  test("only the first item and the leaders", () => {
    const items = run(5, 4, 6, 1, 9, 3, 7);
    expect(passed(items)).toEqual([0, 3, 4]);
    expect([passed(items, undefined, [-1]), passed(items, undefined, [1])]).toEqual([
      [0, 3],
      [0, 4],
    ]);
  });

  test("no other item at an end where the first leads", () => {
    expect(passed(run(1, 5, 3))).toEqual([0, 1]);
    expect(passed(run(9, 5, 7))).toEqual([0, 1]);
  });

  test("the first of equal leaders", () => {
    expect(passed(run(5, 1, 9, 1, 9, 5))).toEqual([0, 1, 2]);
  });

  test("no missing value that is skipped", () => {
    const items = [...run(5, 4), null, NaN, undefined, ...run(1, 9, 3)];
    expect(passed(items, { missing: "skip" })).toEqual([0, 5, 6]);
  });

  test("any other missing value, after the leaders so far", () => {
    expect(passed([...run(5, 4, 3), null, ...run(5, 6, 7)])).toEqual([0, 2, 3, 4, 6]);
  });

  test("the same, when they are the keys", () => {
    const rows = run(5, 4, 6, 1, 9, 3).map((size) => ({ size }));
    expect(passed(rows, { key: "size" })).toEqual([0, 3, 4]);
    expect(passed(rows, { of: "size" })).toEqual([0, 3, 4]);
  });
});

test("a string that < would misplace goes to the rule, unless a plain one shields it", () => {
  const [astral, high] = ["\u{1f600}", "\uff5e"];
  for (const items of [
    ["a", astral, high],
    ["a", high, astral],
    [high, "a", astral, "b", high],
  ]) {
    expect(shortcut("max", items)).toBe(astral);
    expect(
      shortcut(
        "minmax",
        items.filter((item) => item !== "a" && item !== "b"),
      ),
    ).toEqual([high, astral]);
  }
  expect(passed(["m", "z", `n${astral}`, "a"])).toEqual([0, 3, 1]);
});

test("strings that spell numbers bound no number, and no other string by value", () => {
  expect(shortcut("minmax", ["1", "9", "10", "Infinity", "x", "-Infinity"])).toEqual([
    "-Infinity",
    "x",
  ]);
  expectError(() => shortcut("minmax", ["1", "9", 5]), TypeError, "(item 2)");
  expectError(() => shortcut("minmax", [new Date(1), new Date(9), 5]), TypeError, "(item 2)");
});

test("equal infinities are ties too", () => {
  expect(passed([0, Infinity, -Infinity, Infinity, -Infinity])).toEqual([0, 2, 1]);
});

test("the rule sees each item that starts a run of another kind", () => {
  expect(passed([1, 1, "a", "a", new Date(1), new Date(1), 1, 1])).toEqual([0, 2, 4, 6]);
});

test("the rule sees every item that is not plainly a number, a string or a date", () => {
  class Stamp extends Date {}
  const hooked = () => Object.assign(new Date(1), { [protocol.compare]: () => 0 });
  for (const make of [() => 1n, () => true, () => [1], () => new Stamp(1), hooked]) {
    expect(passed([make(), make(), make()])).toEqual([0, 1, 2]);
    expect(passed([new Date(1), make(), make()])).toEqual([0, 1, 2]);
  }
});

test("the rule sees every date while dates have a registered order", () => {
  onTestFinished(register(Date, { compare: (a, b) => b - a }));
  expect(passed([5, 5, 5].map((time) => new Date(time)))).toEqual([0, 1, 2]);
});

test("a promise from of is refused with its position", () => {
  const of = (x) => (x === 2 ? Promise.resolve(x) : x);
  expectError(() => shortcut("max", [0, 1, 2], { of }), TypeError, "(item 2)");
});

test("the sieve serves all five extremes of an array", () => {
  const names = ["min", "max", "minmax", "argmin", "argmax"];
  expect(names.map((name) => shortcut(name, [..."bca"]))).toEqual(["a", "c", ["a", "c"], 2, 1]);
});

test("it leaves to the scan a comparator, last, of with key, and all but arrays that are read in the usual way", () => {
  expect(shortcut("max", [1], { compare: () => 0 })).toBe(DECLINE);
  expect(shortcut("max", [1], { last: true })).toBe(DECLINE);
  expect(shortcut("max", [1], { of: Number, key: Number })).toBe(DECLINE);
  for (const source of [
    new Set([1]),
    Int8Array.of(1),
    Object.assign([1], { at: () => 9 }),
    Object.assign([1], { *[Symbol.iterator]() {} }),
  ]) {
    expect(shortcut("max", source)).toBe(DECLINE);
  }
});
