// Each works its answer out by itself, so that no measured loop sees another kind of input.
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { Adder } from "d3-array";
import type { Person } from "./inputs.js";

export function isMax(answer: unknown, values: Iterable<number>): void {
  let greatest = -Infinity;
  for (const value of values) greatest = Math.max(greatest, value);
  strictEqual(answer, greatest);
}

export function isMinmax(answer: unknown, values: Iterable<number>): void {
  const ascending = Float64Array.from(values).sort();
  deepStrictEqual(answer, [ascending[0], ascending.at(-1)]);
}

export function isExactSum(answer: unknown, values: Iterable<number>): void {
  strictEqual(answer, exactSum(values));
}

export function isRoughSum(answer: unknown, values: Iterable<number>): void {
  const exact = exactSum(values);
  ok(Math.abs(Number(answer) - exact) <= 1e-9 * Math.abs(exact), `${answer} is far from ${exact}`);
}

/** The peers round as they go. Lists and objects are compared place by place. */
export function isClose(answer: unknown, expected: unknown): void {
  if (typeof expected === "object" && expected !== null) {
    for (const [name, part] of Object.entries(expected)) isClose(Object(answer)[name], part);
  } else {
    const miss = Math.abs(Number(answer) - Number(expected));
    ok(miss <= 1e-9 * Math.abs(Number(expected)), `${answer} is far from ${expected}`);
  }
}

export function isTop(k: number, answer: unknown, values: Iterable<number>): void {
  const top = Float64Array.from(answer as Iterable<number>);
  const rivals = Float64Array.from(values).filter((value) => value >= top[k - 1]);
  strictEqual(top.length, k);
  deepStrictEqual(top, rivals.sort().reverse().slice(0, k));
}

/** Libraries differ in which of equally tall people they choose. */
export function isTallest(k: number, answer: unknown, people: Person[]): void {
  const heights = (some: Person[]): number[] => some.map(({ height }) => height);
  isTop(k, heights(answer as Person[]), heights(people));
}

export function isSorted(answer: unknown, values: Iterable<number>): void {
  deepStrictEqual(Float64Array.from(answer as Iterable<number>), Float64Array.from(values).sort());
}

function exactSum(values: Iterable<number>): number {
  const adder = new Adder();
  for (const value of values) adder.add(value);
  return adder.valueOf();
}
