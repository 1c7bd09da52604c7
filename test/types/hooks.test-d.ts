import {
  any,
  argmax,
  explain,
  len,
  max,
  min,
  minmax,
  nlargest,
  product,
  protocol,
  sorted,
  sum,
} from "shortfold";
import { expectTypeOf, test } from "vitest";
import { type Bounds, type Grid, numbers, type Person, people, type Summary } from "./fixtures.js";

declare const bounds: Bounds<string>;
declare const tallest: Bounds<Person>;
declare const summary: Summary;
declare const grid: Grid;

test("a source that is not iterable gives what its hook returns", () => {
  expectTypeOf(min(bounds)).toEqualTypeOf<string>();
  expectTypeOf(max(bounds)).toEqualTypeOf<string>();
  expectTypeOf(max({ [protocol.max]: () => new Date() })).toEqualTypeOf<Date>();
  expectTypeOf(minmax(summary)).toEqualTypeOf<[Date, Date]>();
  expectTypeOf(argmax(summary)).toEqualTypeOf<number>();
  expectTypeOf(sum(summary)).toEqualTypeOf<bigint>();
  expectTypeOf(any(summary)).toEqualTypeOf<boolean>();
  expectTypeOf(len(summary)).toEqualTypeOf<number>();
  expectTypeOf(sorted(summary)).toEqualTypeOf<string[]>();
  expectTypeOf(nlargest(2, summary)).toEqualTypeOf<string[]>();
  // @ts-expect-error: it has no such hook, and cannot be scanned
  sum(bounds);
});

test("minmax falls back on the hooks of min and max", () => {
  expectTypeOf(minmax(bounds)).toEqualTypeOf<[string, string]>();
  // @ts-expect-error: it takes both
  minmax({ [protocol.max]: () => 1 });
});

test("options apply around a hook", () => {
  expectTypeOf(max(bounds, { default: null })).toEqualTypeOf<string | null>();
  expectTypeOf(max(tallest, { key: (p) => p.height })).toEqualTypeOf<Person>();
  expectTypeOf(argmax(summary, { key: "height" })).toEqualTypeOf<number>();
  expectTypeOf(product(summary)).toEqualTypeOf<bigint | 1>();
  expectTypeOf(product(summary, { default: null })).toEqualTypeOf<bigint | null>();
});

test("an option of the collection's own gives what the hook returns for it", () => {
  expectTypeOf(max(grid, { axis: 0 })).toEqualTypeOf<Grid>();
  expectTypeOf(max(grid, { axis: 0, last: true, default: 0 })).toEqualTypeOf<Grid>();
  expectTypeOf(minmax(grid, { axis: 0 })).toEqualTypeOf<[Grid, Grid]>();
  expectTypeOf(argmax(grid, { axis: 0, default: null })).toEqualTypeOf<Grid | null>();
  expectTypeOf(sum(grid, { axis: 0 })).toEqualTypeOf<Grid>();
  expectTypeOf(any(grid, { axis: 0 })).toEqualTypeOf<Grid | boolean>();
  // @ts-expect-error: an array has no axis
  max(numbers, { axis: 0 });
  // @ts-expect-error: an axis is a number
  max(grid, { axis: "rows" });
});

test("without that option, an iterable gives its items", () => {
  expectTypeOf(max(grid)).toEqualTypeOf<number>();
  expectTypeOf(max(grid, { last: true })).toEqualTypeOf<number>();
  expectTypeOf(max(grid, { of: (x) => x.toFixed() })).toEqualTypeOf<string>();
  expectTypeOf(any(grid, {})).toEqualTypeOf<boolean>();
});

test("explain takes a name and that call's arguments", () => {
  expectTypeOf(explain("max", bounds).route).toEqualTypeOf<"hook" | "vector" | "scan">();
  explain("max", 1, 2, 3);
  explain("max", grid, { axis: 0 });
  explain("max", people, { key: (p) => p.height, last: true });
  explain("sum", people, (p) => p.height);
  explain("nlargest", 3, people, { key: (p) => p.height });
  // @ts-expect-error: clamp has no source
  explain("clamp", 1, 2, 3);
});
