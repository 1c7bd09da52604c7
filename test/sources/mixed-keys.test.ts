import { describe, expect, test } from "vitest";
import { call, expectError } from "../support/calls.ts";
import { inBulk } from "./support.ts";

describe.each([
  ["numbers", (n) => n],
  ["strings", (n) => `${n}`],
  ["dates", (n) => new Date(n)],
])("the extremes of %s need no step for each item", (_, make) => {
  const keys = [5, 4, 1, 9, 1, 9, 3, 7].map(make);

  test.each([1, 200])("among %i rounds of keys with gaps", (rounds) => {
    const rows = Array(rounds)
      .fill([null, ...keys, NaN])
      .flat()
      .map((size) => ({ size }));
    for (const key of ["size", (row) => row.size]) {
      const options = { key, missing: "skip" };
      expect([inBulk("argmin", rows, options), inBulk("argmax", rows, options)]).toEqual([3, 4]);
      expect(inBulk("argmax", rows, { ...options, last: true })).toBe(rows.length - 4);
      expect(inBulk("minmax", rows, { of: key, missing: "skip" })).toEqual([make(1), make(9)]);
      expect(call("max", rows, { ...options, initial: { size: make(2) } })).toBe(rows[4]);
    }
  });

  test("nor do the items themselves", () => {
    expect(inBulk("minmax", keys)).toEqual([make(1), make(9)]);
  });
});

test("a string that < would misplace is ranked by its code points", () => {
  const [astral, high] = ["\u{1f600}", "\uff5e"];
  for (const items of [
    ["a", astral, high],
    ["a", high, astral],
    [high, "a", astral, "b", high],
  ]) {
    expect(call("max", items)).toBe(astral);
    expect(
      call(
        "minmax",
        items.filter((item) => item !== "a" && item !== "b"),
      ),
    ).toEqual([high, astral]);
  }
});

test("strings that spell numbers bound no number, and no other string by value", () => {
  expect(call("minmax", ["1", "9", "10", "Infinity", "x", "-Infinity"])).toEqual([
    "-Infinity",
    "x",
  ]);
  expectError(() => call("minmax", ["1", "9", 5]), TypeError, "(item 2)");
  expectError(() => call("minmax", [new Date(1), new Date(9), 5]), TypeError, "(item 2)");
});

test("a promise from of is refused with its position", () => {
  const of = (x) => (x === 2 ? Promise.resolve(x) : x);
  expectError(() => call("max", [0, 1, 2], { of }), TypeError, "(item 2)");
});

test("all five extremes take an array of strings", () => {
  const names = ["min", "max", "minmax", "argmin", "argmax"];
  expect(names.map((name) => call(name, [..."bca"]))).toEqual(["a", "c", ["a", "c"], 2, 1]);
});
