import * as arrow from "apache-arrow";
import { Heap } from "heap-js";
import {
  argmin,
  cycle,
  max,
  min,
  minmax,
  nlargest,
  register,
  repeat,
  sorted,
  sum,
} from "shortfold";
import { arrowTable, arrowVector, heapJs } from "shortfold/adapters";
import { checkLaws } from "shortfold/testing";
import { describe, expect, onTestFinished, test } from "vitest";

const { Decimal, Float16, Float64, Int32, Table, Vector, vectorFromArray } = arrow;
const skip = { missing: "skip" } as const;

function decimals(values: (bigint | null)[], scale = 2) {
  const words = (value: bigint) =>
    Uint32Array.from([0n, 32n, 64n, 96n], (shift) => Number(BigInt.asUintN(32, value >> shift)));
  return vectorFromArray(
    values.map((value) => (value === null ? null : words(value))),
    new Decimal(scale, 38, 128),
  );
}

function adapt() {
  onTestFinished(register(Vector, arrowVector));
  onTestFinished(register(Table, arrowTable));
}

describe("decimals", () => {
  const big = 10n ** 30n;
  const column = decimals([big, null, -big, big + 1n, 5n]);

  test("without the adapter they go by value, and past 2^53 give no wrong answer", () => {
    expect(minmax(decimals([500n, -100n, 300n])).map(String)).toEqual(["-100", "500"]);
    expect(() => max(column, skip)).toThrow();
  });

  test("a vector of them is exact, also in slices and chunks", () => {
    adapt();
    expect(minmax(column, skip).map(String)).toEqual([`${-big}`, `${big + 1n}`]);
    expect(sorted(column, skip).map(String)).toEqual([-big, 5n, big, big + 1n].map(String));
    expect(argmin(column.slice(3).concat(column.slice(2)))).toBe(2);
    expect(`${sum(column, skip)}`).toBe(`${big + 6n}`);
    expect(() => max(column)).toThrow("(item 1)");
    checkLaws(column, skip);
  });

  test("their sum does not wrap around", () => {
    adapt();
    const huge = 10n ** 38n - 1n;
    expect(() => sum(decimals([-huge, -huge]))).toThrow("does not fit 128 bits");
  });

  test("a table's column of them is exact", () => {
    adapt();
    const table = new Table({ price: column, id: vectorFromArray([0, 1, 2, 3, 4], new Int32()) });
    expect(max(table, { key: "price", ...skip }).id).toBe(3);
    expect(`${min(table, { of: "price", ...skip })}`).toBe(`${-big}`);
    expect(`${sum(table, { of: "price", ...skip })}`).toBe(`${big + 6n}`);
    expect(nlargest(2, table, { key: "price", ...skip }).map(({ id }) => id)).toEqual([3, 0]);
    expect(sorted(table, { of: "price", ...skip }).map(String)[1]).toBe("5");
  });

  test("chunks of different scales are refused", () => {
    adapt();
    const joined = decimals([100n], 2).concat(decimals([2n], 0));
    expect(() => max(joined)).toThrow("reduce each by itself");
    expect(joined.data.map((chunk) => `${max(new Vector([chunk]))}`)).toEqual(["100", "2"]);
  });
});

test("each chunk of a column is read by its own type", () => {
  adapt();
  const ones = vectorFromArray(Array(40).fill(1), new Int32());
  const halves = vectorFromArray(Array(40).fill(0.5), new Float64());
  expect([sum(ones.concat(halves)), sum(halves.concat(ones))]).toEqual([60, 60]);
  const others = [new Float16(), new arrow.Dictionary(new Float64(), new Int32())];
  for (const type of others) {
    const joined = ones.concat(vectorFromArray([7.5, null, 2], type));
    expect([sum(joined, skip), max(joined.slice(30), skip)]).toEqual([49.5, 7.5]);
  }
});

test("whatever takes items leaves a registered heap whole", () => {
  onTestFinished(register(Heap, heapJs));
  const heap = Heap.heapify([6, 2, 4]);
  expect(max(cycle(heap))).toBe(6);
  checkLaws(heap);
  checkLaws(repeat(heap, 2));
  expect(heap.length).toBe(3);
});
