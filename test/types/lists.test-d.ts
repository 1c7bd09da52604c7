import { argmax, max, nlargest, nsmallest, sorted } from "shortfold";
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

test("a list of keys chooses items", () => {
  const { compare } = new Intl.Collator();
  expectTypeOf(sorted(people, { key: ["name", { key: "height", reverse: true }] })).toEqualTypeOf<
    Person[]
  >();
  expectTypeOf(
    max(people, { key: [(p) => p.born, { key: (p) => p.name, compare }] }),
  ).toEqualTypeOf<Person>();
  expectTypeOf(
    argmax(people, {
      key: [{ key: "name", compare: (a: string, b: string) => a.localeCompare(b) }],
    }),
  ).toEqualTypeOf<number>();
  expectTypeOf(max(people[0], people[1], { key: ["name", "height"] })).toEqualTypeOf<Person>();
  expectTypeOf(sorted([["x", 1]], { key: [{ key: 0, reverse: true }, 1] })).toEqualTypeOf<
    (string | number)[][]
  >();
  // @ts-expect-error: misspelt
  sorted(people, { key: ["name", { key: "heigth" }] });
});

test("a gap that is placed stays in the result, and from a comparator", () => {
  expectTypeOf(sorted(gappy, { missing: "last" })).toEqualTypeOf<(typeof gappy)[number][]>();
  expectTypeOf(nlargest(2, gappy, { missing: "first", compare: (a, b) => a - b })).toEqualTypeOf<
    (typeof gappy)[number][]
  >();
  expectTypeOf(sorted([2n, 1n], { compare: (a, b) => a - b })).toEqualTypeOf<bigint[]>();
  // @ts-expect-error: only a ranking has ends
  max(gappy, { missing: "last" });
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
