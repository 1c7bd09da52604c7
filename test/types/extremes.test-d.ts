import { argmax, argmin, clamp, max, min, minmax, range } from "shortfold";
import { expectTypeOf, test } from "vitest";
import { bigints, gappy, numbers, type Person, pairs, people, words } from "./fixtures.js";

declare const n: number;
declare const big: bigint;
declare const text: string;
declare const date: Date;
declare const person: Person;
declare const maybe: string | undefined;
declare const levels: ("low" | "high")[];

test("the result is an item of the source", () => {
  expectTypeOf(max(numbers)).toEqualTypeOf<number>();
  expectTypeOf(max(numbers, {})).toEqualTypeOf<number>();
  expectTypeOf(max(numbers, undefined)).toEqualTypeOf<number>();
  expectTypeOf(min(text)).toEqualTypeOf<string>();
  expectTypeOf(min(new BigInt64Array(1))).toEqualTypeOf<bigint>();
  expectTypeOf(max(new Map(pairs))).toEqualTypeOf<[string, number]>();
  expectTypeOf(max(range(3n))).toEqualTypeOf<bigint>();
  expectTypeOf(max(range(3), { last: true })).toEqualTypeOf<number>();
  expectTypeOf(minmax(words)).toEqualTypeOf<[string, string]>();
  expectTypeOf(argmin(words)).toEqualTypeOf<number>();
});

test("of changes the result, and key does not", () => {
  expectTypeOf(max(people, { of: "name" })).toEqualTypeOf<string>();
  expectTypeOf(max(people, { of: (p) => p.born })).toEqualTypeOf<Date>();
  expectTypeOf(max(pairs, { of: 1 })).toEqualTypeOf<number>();
  expectTypeOf(max(words, { of: Number })).toEqualTypeOf<number>();
  expectTypeOf(minmax(people, { of: "born" })).toEqualTypeOf<[Date, Date]>();
  expectTypeOf(max(people, { key: "height" })).toEqualTypeOf<Person>();
  expectTypeOf(max(people, { key: (p) => [p.height, p.name] })).toEqualTypeOf<Person>();
  expectTypeOf(max(words, { key: parseInt })).toEqualTypeOf<string>();
  expectTypeOf(max(words, { of: undefined, key: undefined })).toEqualTypeOf<string>();
  expectTypeOf(argmax(people, { of: "name", key: "length" })).toEqualTypeOf<number>();
});

test("key sees what of gives, and compare what key gives", () => {
  max(people, { of: "born", key: (born) => expectTypeOf(born).toEqualTypeOf<Date>() });
  max(people, { of: (p) => p.born, key: (born) => expectTypeOf(born).toEqualTypeOf<Date>() });
  max(people, { of: (p) => p.name, key: "length" });
  max(people, { compare: (a, b) => a.height - b.height });
  max(people, { key: "name", compare: new Intl.Collator().compare });
  max(people, { key: (p) => p.name, compare: new Intl.Collator().compare });
  max(people, { key: (p) => p.name, compare: (a, b) => a.localeCompare(b) });
  argmax(people, { of: (p) => p.born, key: (born) => born.getDay(), compare: (a, b) => a - b });
  max(gappy, { missing: "skip", compare: (a, b) => a - b });
  // @ts-expect-error: without `missing`, compare meets null
  max(gappy, { compare: (a, b) => a - b });
});

test("default widens the result, and initial joins the items", () => {
  expectTypeOf(max(numbers, { default: null })).toEqualTypeOf<number | null>();
  expectTypeOf(max(numbers, { default: undefined })).toEqualTypeOf<number | undefined>();
  expectTypeOf(max(numbers, { default: maybe })).toEqualTypeOf<number | string | undefined>();
  expectTypeOf(max(levels, { default: "low" })).toEqualTypeOf<"low" | "high">();
  expectTypeOf(max(people, { of: "born", default: null })).toEqualTypeOf<Date | null>();
  expectTypeOf(minmax(numbers, { default: null })).toEqualTypeOf<[number, number] | null>();
  expectTypeOf(minmax(numbers, { default: [0, 1] })).toExtend<[number, number]>();
  expectTypeOf(argmax(words, { default: undefined })).toEqualTypeOf<number | undefined>();
  expectTypeOf(max(bigints, { initial: n })).toEqualTypeOf<bigint | number>();
  expectTypeOf(max(numbers, { initial: undefined })).toEqualTypeOf<number>();
  expectTypeOf(max(people, { key: "height", initial: person })).toEqualTypeOf<Person>();
  max(bigints, { initial: n, key: (x) => expectTypeOf(x).toEqualTypeOf<bigint | number>() });
});

test("missing removes null and undefined, but not from default", () => {
  expectTypeOf(max(gappy)).toEqualTypeOf<number>();
  expectTypeOf(max(gappy, { missing: "skip" })).toEqualTypeOf<number>();
  expectTypeOf(max(gappy, { missing: "throw" })).toEqualTypeOf<number>();
  expectTypeOf(max(people, { of: "nickname", missing: "skip" })).toEqualTypeOf<string>();
  expectTypeOf(max(gappy, { missing: "skip", default: null })).toEqualTypeOf<number | null>();
  expectTypeOf(max([person, null], { key: "age", missing: "skip" })).toEqualTypeOf<Person>();
});

test("options may be made beforehand", () => {
  const byHeight = { key: "height", last: true } as const;
  const loose: { missing?: "skip"; last?: boolean } = {};
  expectTypeOf(max(people, byHeight)).toEqualTypeOf<Person>();
  expectTypeOf(max(numbers, loose)).toEqualTypeOf<number>();
  expectTypeOf(max(gappy, loose)).toEqualTypeOf<number>();
});

test("two or more arguments are the items", () => {
  expectTypeOf(max(n, 0)).toEqualTypeOf<number>();
  expectTypeOf(max(n, big, 3, ...numbers)).toEqualTypeOf<number | bigint>();
  expectTypeOf(max(text, "b")).toEqualTypeOf<string>();
  expectTypeOf(max("a", "b", "c")).toEqualTypeOf<"a" | "b" | "c">();
  expectTypeOf(max(date, date, date)).toEqualTypeOf<Date>();
  expectTypeOf(max([1, 2], [3])).toEqualTypeOf<number[]>();
  expectTypeOf(minmax(n, 2, 3)).toEqualTypeOf<[number, number]>();
  expectTypeOf(max(n, -5, { key: Math.abs })).toEqualTypeOf<number>();
  expectTypeOf(max(person, person, { key: (p) => p.height })).toEqualTypeOf<Person>();
  expectTypeOf(max(person, person, person, { of: "name" })).toEqualTypeOf<string>();
  expectTypeOf(max(n, null, 3, { missing: "skip" })).toEqualTypeOf<number>();
});

test("clamp returns the value or a bound", () => {
  expectTypeOf(clamp(n, 0, 1)).toEqualTypeOf<number>();
  expectTypeOf(clamp(big, n, n)).toEqualTypeOf<bigint | number>();
  expectTypeOf(clamp(date, date, date)).toEqualTypeOf<Date>();
  // @ts-expect-error: a string has no order with a number
  clamp(text, 0, 1);
});

test("mistakes do not compile", () => {
  // @ts-expect-error: no such property
  max(people, { key: "hieght" });
  // @ts-expect-error: no such property
  max(people, { of: "hieght" });
  // @ts-expect-error: key sees the name, not the person
  max(people, { of: "name", key: "height" });
  // @ts-expect-error: no such option
  max(numbers, { reverse: true });
  // @ts-expect-error: no such value
  max(numbers, { missing: "ignore" });
  // @ts-expect-error: a bare function could mean three things
  max(people, (p: Person) => p.height);
  // @ts-expect-error: a comparator returns a number
  max(numbers, { compare: (a, b) => a > b });
  // @ts-expect-error: a plain object is no source
  max({ a: 1, b: 2 });
  // @ts-expect-error: one argument is a source
  max(n);
  // @ts-expect-error: a string has no order with a number
  max(n, text);
  // @ts-expect-error: items as arguments are never empty
  max(n, n, { default: 0 });
  // @ts-expect-error: initial has no position
  argmax(numbers, { initial: 0 });
});
