import { all, argmax, len, max, min, minmax, nlargest, product, sorted, sum } from "shortfold";
import * as later from "shortfold/async";
import { expectTypeOf, test } from "vitest";
import { gappy, type Person, people } from "./fixtures.js";

declare const either: number[] | string[];
declare const untyped: any;
declare const grid: number[][];
declare const lines: string[][];

test("a null throws, so it is no result", () => {
  expectTypeOf(minmax(gappy)).toEqualTypeOf<[number, number]>();
  expectTypeOf(sorted(gappy, { reverse: true })).toEqualTypeOf<number[]>();
  expectTypeOf(max(gappy, { initial: 0 })).toEqualTypeOf<number>();
  expectTypeOf(max(gappy, { default: null })).toEqualTypeOf<number | null>();
  expectTypeOf(max(people, { of: "age" })).toEqualTypeOf<number>();
  expectTypeOf(max(people, { of: (p) => p.age })).toEqualTypeOf<number>();
  expectTypeOf(max([...people, null], { key: "age" })).toEqualTypeOf<Person>();
  expectTypeOf(later.max(gappy)).toEqualTypeOf<Promise<number>>();
});

test("a null that a callback deals with may be the result", () => {
  type Gappy = number | null | undefined;
  expectTypeOf(max(gappy, { key: (x) => x ?? 0 })).toEqualTypeOf<Gappy>();
  expectTypeOf(max(gappy, { compare: (a, b) => (a ?? 0) - (b ?? 0) })).toEqualTypeOf<Gappy>();
  expectTypeOf(max(people, { of: "age", key: (x) => x ?? 0 })).toEqualTypeOf<number | null>();
});

test("a union of sources gives the union of their items", () => {
  expectTypeOf(max(either)).toEqualTypeOf<number | string>();
  expectTypeOf(min(either, { default: null })).toEqualTypeOf<number | string | null>();
  expectTypeOf(nlargest(2, either)).toEqualTypeOf<(number | string)[]>();
  expectTypeOf(argmax(either)).toEqualTypeOf<number>();
  expectTypeOf(later.max(either)).toEqualTypeOf<Promise<number | string>>();
});

test("the items of an any are any", () => {
  expectTypeOf(max(untyped)).toBeAny();
  expectTypeOf(max(untyped, { key: "height" })).toBeAny();
  expectTypeOf(max(untyped, { key: (p) => p.height })).toBeAny();
  expectTypeOf(sorted(untyped)).toEqualTypeOf<any[]>();
  expectTypeOf(argmax(untyped)).toEqualTypeOf<number>();
  expectTypeOf(later.max(untyped)).toEqualTypeOf<Promise<any>>();
});

test("a reduction maps the rows of a grid", () => {
  const results = [grid.map(max), grid.map(sum), grid.map(product), lines.map(argmax)] as const;
  expectTypeOf(results).toEqualTypeOf<readonly [number[], number[], number[], number[]]>();
  const shapes = [grid.map(minmax), grid.map(sorted), lines.map(all), lines.map(len)] as const;
  expectTypeOf(shapes).toEqualTypeOf<
    readonly [[number, number][], number[][], boolean[], number[]]
  >();
  const promises = [grid.map(later.max), grid.map(later.sum), lines.map(later.len)];
  expectTypeOf(promises).toEqualTypeOf<Promise<number>[][]>();
});

test("other rows do not pass for numbers", () => {
  // @ts-expect-error: it takes (line) => max(line)
  lines.map(max);
  // @ts-expect-error: it takes (line) => sorted(line)
  lines.map(sorted);
  // @ts-expect-error: it takes (row) => sum(row)
  [[1n]].map(sum);
});

test("a reduction fits a function type that is written out", () => {
  max satisfies (words: string[]) => string;
  max satisfies (a: Date, b: Date, c: Date) => Date;
  sorted satisfies (people: Person[]) => Person[];
  sum satisfies (terms: bigint[]) => bigint | 0;
});
