import { describe, expect, test } from "vitest";
import { Entries } from "../../src/reductions/ranking/entries.ts";
import { call, expectError } from "../support/calls.ts";
import { bare, spyOn } from "./support.ts";

describe.each([
  ["numbers", (n) => n],
  ["dates", (n) => new Date(n)],
])("of many %s, top-k holds few", (_, make) => {
  const LENGTH = 5000;

  /** The ids of the top 3, and how many items were held on the way. */
  function top(name, rankAt) {
    const spies = ["push", "pushNumber"].map((way) => spyOn(Entries.prototype, way).mockClear());
    const rows = Array.from({ length: LENGTH }, (_, id) => ({ id, key: make(rankAt(id)) }));
    const ids = call(name, rows, { key: "key" }, 3).map(({ id }) => id);
    return [ids, spies.flatMap(({ mock }) => mock.calls).length];
  }

  test("when each beats those before it", () => {
    for (const [ids, seen] of [top("nlargest", (i) => i), top("nsmallest", (i) => LENGTH - i)]) {
      expect(ids).toEqual([4999, 4998, 4997]);
      expect(seen).toBeLessThan(100);
    }
  });

  test("when none does, or all are tied", () => {
    for (const [ids, seen] of [
      top("nsmallest", (i) => i),
      top("nlargest", (i) => LENGTH - i),
      top("nsmallest", () => 7),
      top("nlargest", () => 7),
    ]) {
      expect(ids).toEqual([0, 1, 2]);
      expect(seen).toBeLessThan(200);
    }
  });
});

test("it gives the values of of, and reads bare numbers too", () => {
  expect(call("nlargest", bare(100), { of: (x) => -x }, 2)).toEqual([-0.5, -1.5]);
});

test("an error names the item that does not fit", () => {
  const words = Array(500).fill("a");
  expectError(() => call("nlargest", [...words, 1], {}, 2), TypeError, "(item 500)");
  expectError(() => call("nlargest", words.with(9, null), {}, 2), TypeError, "(item 9)");
  const of = (word) => (word ? word : Promise.resolve());
  expectError(() => call("nlargest", words.with(9, ""), { of }, 2), TypeError, "promise");
});

test("a bar of text passes over nothing but text", () => {
  const items = [...Array(500).fill("5"), 3];
  expectError(() => call("nlargest", items, {}, 2), TypeError, "(item 500)");
});

test("items of other kinds keep their place among ties, and their own order", () => {
  const zeros = Array(30).fill(0);
  expect(call("nlargest", [7, 7n, 7, ...zeros], {}, 3)).toEqual([7, 7n, 7]);
  const texts = ["\u{1f600}", "\uff5e", "\uff5f", ...Array(30).fill("\uff00")];
  expect(call("nlargest", texts, {}, 1)).toEqual(["\u{1f600}"]);
});
