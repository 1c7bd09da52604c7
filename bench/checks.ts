// Each works its answer out by itself, so that no measured loop sees another kind of input.
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { Adder } from "d3-array";

export function isMax(answer: unknown, values: Iterable<number>): void {
  let greatest = -Infinity;
  for (const value of values) greatest = Math.max(greatest, value);
  strictEqual(answer, greatest);
}

export function isExactSum(answer: unknown, values: Iterable<number>): void {
  strictEqual(answer, exactSum(values));
}

export function isRoughSum(answer: unknown, values: Iterable<number>): void {
  const exact = exactSum(values);
  ok(Math.abs(Number(answer) - exact) <= 1e-9 * Math.abs(exact), `${answer} is far from ${exact}`);
}

export function isTop(k: number, answer: unknown, values: Iterable<number>): void {
  deepStrictEqual(answer, Array.from(Float64Array.from(values).sort().reverse().subarray(0, k)));
}

function exactSum(values: Iterable<number>): number {
  const adder = new Adder();
  for (const value of values) adder.add(value);
  return adder.valueOf();
}
