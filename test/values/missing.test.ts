import { argmax, argmin, max, min, minmax, sorted, sum } from "shortfold";
import { describe, expect, test } from "vitest";
import { call, expectError, from, RANKINGS, TAKERS } from "../support/calls.ts";

describe.each(TAKERS.missing)("%s", (name) => {
  const places = [
    [1, 0],
    [5, 0],
    [5, 3],
    [5, 4],
    [1500, 0],
    [1500, 1234],
    [1500, 1499],
  ];
  const at = (position) => new RegExp(`item ${position}\\b`);

  test("refuses null, undefined and a hole, with the position and the cure", () => {
    for (const [length, position] of places) {
      const ones = Array(length).fill(1);
      const holey = [...ones];
      delete holey[position];
      for (const items of [ones.with(position, null), ones.with(position, undefined), holey]) {
        const cure = `missing: "${RANKINGS.includes(name) ? "last" : "skip"}"`;
        const parts = [from(name), at(position), String(items[position]), cure];
        expectError(() => call(name, items), TypeError, ...parts);
        expectError(() => call(name, items.values()), TypeError, ...parts);
      }
    }
  });

  test('refuses the first NaN with missing: "throw", with its position', () => {
    for (const [length, position] of places) {
      const items = Array(length).fill(1).with(position, NaN).with(-1, NaN);
      for (const source of [
        items,
        items.values(),
        Float32Array.from(items),
        Float64Array.from(items),
      ]) {
        expectError(
          () => call(name, source, { missing: "throw" }),
          TypeError,
          from(name),
          "NaN",
          at(position),
        );
      }
    }
  });

  test("refuses a null that follows a NaN", () => {
    expectError(() => call(name, [NaN, 1, null]), TypeError, "item 2");
    expectError(() => call(name, [NaN, ...Array(1500).fill(1), null]), TypeError, "item 1501");
  });
});

test("the first item with a NaN key wins, or the last with last", () => {
  const rows = [1, NaN, 9, NaN, 0].map((size, id) => ({ size, id }));
  expect([min(rows, { key: "size" }).id, max(rows, { key: "size" }).id]).toEqual([1, 1]);
  expect(minmax(rows, { key: "size", last: true })).toEqual([rows[3], rows[3]]);
});

test("NaN is the min of its list but sorts last", () => {
  expect([min([1, NaN]), sum([1, NaN]), sorted([NaN, 1])]).toEqual([NaN, NaN, [1, NaN]]);
});

test("skipped items keep their positions", () => {
  const items = [null, NaN, , 5, undefined, 2];
  expect([argmax(items, { missing: "skip" }), argmin(items, { missing: "skip" })]).toEqual([3, 5]);
});

test("it is the key that is missing, not the item", () => {
  expect(max([1, null], { key: (item) => item ?? 9 })).toBe(null);
  expect(max([1, undefined], { key: (item) => item ?? 9, default: 0 })).toBe(undefined);
});

test("an invalid date is missing", () => {
  const dates = [new Date(NaN), new Date(1)];
  expect(min(dates, { missing: "skip" })).toBe(dates[1]);
  expectError(() => min(dates, { missing: "throw" }), TypeError, from("min"), "item 0");
});
