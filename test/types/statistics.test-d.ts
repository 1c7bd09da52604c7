import {
  count,
  explain,
  mean,
  median,
  mode,
  quantile,
  range,
  repeat,
  SortedList,
  stdev,
  variance,
} from "shortfold";
import * as waiting from "shortfold/async";
import { expectTypeOf, test } from "vitest";
import { gappy, numbers, type Person, people } from "./fixtures.js";

test("a statistic of numbers or bigints is a number", () => {
  expectTypeOf([mean(gappy), mean([1n]), mean(new BigInt64Array(1))]).toEqualTypeOf<number[]>();
  expectTypeOf(variance(people, { of: "height", population: true })).toEqualTypeOf<number>();
  expectTypeOf(stdev(people, (p) => p.height)).toEqualTypeOf<number>();
  expectTypeOf(mean(numbers, { default: null })).toEqualTypeOf<number | null>();
  expectTypeOf(median(people, { of: (p) => p.height, default: "none" })).toEqualTypeOf<
    number | "none"
  >();
  expectTypeOf([median([1n]), median(people, (p) => p.height)]).toEqualTypeOf<number[]>();
  expectTypeOf([count(people), count(people, { of: "name" })]).toEqualTypeOf<number[]>();
  expectTypeOf(waiting.mean(people, async (p) => p.height)).toEqualTypeOf<Promise<number>>();
  expectTypeOf([numbers].map(mean)).toEqualTypeOf<number[]>();
  expectTypeOf([numbers].map(median)).toEqualTypeOf<number[]>();
});

test("a list of p gives a list", () => {
  expectTypeOf(quantile(numbers, 0.5)).toEqualTypeOf<number>();
  expectTypeOf(quantile(people, [0.1, 0.9], { of: "height" })).toEqualTypeOf<number[]>();
  expectTypeOf(quantile(numbers, [0.5], { default: null })).toEqualTypeOf<(number | null)[]>();
  expectTypeOf(waiting.quantile(numbers, [0.5])).toEqualTypeOf<Promise<number[]>>();
  explain("quantile", numbers, 0.5);
});

test("method and mode give an item", () => {
  expectTypeOf(median(people, { key: "height", method: "lower" })).toEqualTypeOf<Person>();
  expectTypeOf(quantile(people, [0.5], { of: (p) => p.born, method: "higher" })).toEqualTypeOf<
    Date[]
  >();
  expectTypeOf(median([1n], { method: "lower" })).toEqualTypeOf<bigint>();
  expectTypeOf(mode(people, { of: "name" })).toEqualTypeOf<string>();
  expectTypeOf(mode(people, { of: (p) => p.born })).toEqualTypeOf<Date>();
  expectTypeOf(mode(people, (p) => p.born)).toEqualTypeOf<Date>();
  expectTypeOf(mode(gappy, { default: "none" })).toEqualTypeOf<number | "none">();
});

test("a collection's hooks change no type", () => {
  const list = new SortedList(people, { key: "height" });
  expectTypeOf(quantile(list, 0.5, { key: "height", method: "lower" })).toEqualTypeOf<Person>();
  expectTypeOf(quantile(range(5n), 0.5, { method: "lower" })).toEqualTypeOf<bigint>();
  expectTypeOf(median(repeat("a"), { method: "lower" })).toEqualTypeOf<string>();
  expectTypeOf(variance(range(5n), { population: true })).toEqualTypeOf<number>();
  expectTypeOf(stdev(range(5), { population: true, missing: "skip" })).toEqualTypeOf<number>();
  expectTypeOf([mean(repeat(1n)), median(range(5n))]).toEqualTypeOf<number[]>();
  explain("quantile", people, [0.5], { of: (p) => p.height });
});

test("mistakes do not compile", () => {
  // @ts-expect-error: text has no mean
  mean(people, { of: "name" });
  // @ts-expect-error: nor a median between two
  median(["a"]);
  // @ts-expect-error: misspelt
  quantile(people, 0.5, { of: "heigth" });
  // @ts-expect-error: key needs a method that gives an item
  median(people, { key: "height" });
  // @ts-expect-error: p is missing
  quantile(numbers);
  // @ts-expect-error: only a spread has a population
  mean(numbers, { population: true });
  // @ts-expect-error: no statistic takes initial
  mean(numbers, { initial: 0 });
  // @ts-expect-error: a bare function could be a test
  count(numbers, (x: number) => x > 0);
});
