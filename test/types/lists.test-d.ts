import { nlargest, nsmallest, sorted } from "shortfold";
import { expectTypeOf, test } from "vitest";
import { gappy, numbers, type Person, people } from "./fixtures.js";

test("the result is a new array of what was reduced", () => {
  expectTypeOf(sorted(numbers)).toEqualTypeOf<number[]>();
  expectTypeOf(sorted(new Float32Array(1), { reverse: true })).toEqualTypeOf<number[]>();
  expectTypeOf(sorted(people, { of: "name", key: (s) => s.length })).toEqualTypeOf<string[]>();
  expectTypeOf(sorted(gappy, { missing: "skip" })).toEqualTypeOf<number[]>();
  expectTypeOf(nlargest(3, people, { key: "height" })).toEqualTypeOf<Person[]>();
  expectTypeOf(nsmallest(3, people, { of: (p) => p.born })).toEqualTypeOf<Date[]>();
});

test("mistakes do not compile", () => {
  // @ts-expect-error: a bare function could mean three things
  sorted(numbers, (a: number, b: number) => a - b);
  // @ts-expect-error: an empty source gives an empty array
  sorted(numbers, { default: [] });
  // @ts-expect-error: only sorted has reverse
  nlargest(3, numbers, { reverse: true });
  // @ts-expect-error: the count comes first
  nlargest(numbers, 3);
});
