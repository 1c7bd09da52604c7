import { Decimal } from "decimal.js";
import { all, any, len, product, protocol, range, sum } from "shortfold";
import { expectTypeOf, test } from "vitest";
import { bigints, gappy, numbers, pairs, people, words } from "./fixtures.js";

declare class Bag {
  coins: Coin[];
  [protocol.add](other: Coin): Bag;
}
declare class Coin {
  cents: number;
  [protocol.add](other: Coin): Bag;
}
declare const decimals: Decimal[];
declare const coins: Coin[];
declare const maybe: bigint | undefined;

test("numbers and booleans come to a number", () => {
  expectTypeOf(sum(numbers)).toEqualTypeOf<number>();
  expectTypeOf(sum([1, 2] as const)).toEqualTypeOf<number>();
  expectTypeOf(sum([true, false])).toEqualTypeOf<number>();
  expectTypeOf(sum(new Uint8Array(1))).toEqualTypeOf<number>();
  expectTypeOf(sum(range(3))).toEqualTypeOf<number>();
  expectTypeOf(sum(gappy, { missing: "skip" })).toEqualTypeOf<number>();
  expectTypeOf(product(numbers, { default: null })).toEqualTypeOf<number | null>();
});

test("an empty source cannot tell its kind", () => {
  expectTypeOf(sum(bigints)).toEqualTypeOf<bigint | 0>();
  expectTypeOf(product(bigints)).toEqualTypeOf<bigint | 1>();
  expectTypeOf(sum(decimals)).toEqualTypeOf<Decimal | 0>();
  expectTypeOf(sum(bigints, { initial: maybe })).toEqualTypeOf<bigint | 0>();
});

export function unearned(): bigint {
  // @ts-expect-error: the expected type is no `default`
  return sum(bigints);
}

test("initial or default removes the zero", () => {
  expectTypeOf(sum(bigints, { initial: 0n })).toEqualTypeOf<bigint>();
  expectTypeOf(sum(bigints, { default: 0n })).toEqualTypeOf<bigint>();
  expectTypeOf(sum(bigints, { default: undefined })).toEqualTypeOf<bigint | undefined>();
  expectTypeOf(sum(decimals, { initial: new Decimal(0) })).toEqualTypeOf<Decimal>();
});

test("64-bit typed arrays and bigint sequences come to a bigint", () => {
  expectTypeOf(sum(new BigInt64Array(1))).toEqualTypeOf<bigint>();
  expectTypeOf(product(new BigUint64Array(1))).toEqualTypeOf<bigint>();
  expectTypeOf(sum(range(3n))).toEqualTypeOf<bigint>();
  expectTypeOf(sum(range(3n), { of: Number })).toEqualTypeOf<number>();
});

test("add may return another type", () => {
  expectTypeOf(sum(coins)).toEqualTypeOf<Coin | Bag | 0>();
});

test("of, or a bare function, gives the terms", () => {
  expectTypeOf(sum(people, { of: "height" })).toEqualTypeOf<number>();
  expectTypeOf(sum(people, { of: "savings" })).toEqualTypeOf<bigint | 0>();
  expectTypeOf(sum(people, { of: "age", missing: "skip" })).toEqualTypeOf<number>();
  expectTypeOf(sum(people, { of: (p) => p.savings, initial: 0n })).toEqualTypeOf<bigint>();
  expectTypeOf(sum(people, (p) => p.height > 2)).toEqualTypeOf<number>();
  expectTypeOf(sum(words, { of: "length" })).toEqualTypeOf<number>();
  expectTypeOf(sum(pairs, { of: 1 })).toEqualTypeOf<number>();
  expectTypeOf(sum([numbers], { of: 0 })).toEqualTypeOf<number>();
  expectTypeOf(product(words, Number)).toEqualTypeOf<number>();
});

test("any and all give a boolean, and len a number", () => {
  expectTypeOf(any(words)).toEqualTypeOf<boolean>();
  expectTypeOf(any(numbers, (x) => x > 10)).toEqualTypeOf<boolean>();
  expectTypeOf(all(people, { of: "age" })).toEqualTypeOf<boolean>();
  expectTypeOf(all(people, { of: (p) => p.age })).toEqualTypeOf<boolean>();
  expectTypeOf(len("text")).toEqualTypeOf<number>();
});

test("mistakes do not compile", () => {
  // @ts-expect-error: strings are joined
  sum(words);
  // @ts-expect-error: strings are joined
  sum(people, { of: "name" });
  // @ts-expect-error: strings are joined
  sum(people, (p) => p.name);
  // @ts-expect-error: strings are joined
  sum(numbers, { initial: "" });
  // @ts-expect-error: arrays are flattened
  sum([numbers]);
  // @ts-expect-error: a promise is no value
  sum([Promise.resolve(1)]);
  // @ts-expect-error: a promise is no value
  sum(numbers, async (x) => x);
  // @ts-expect-error: objects are not multiplied
  product(decimals);
  // @ts-expect-error: the items come in a source
  sum(1, 2);
  // @ts-expect-error: no such option
  sum(people, { key: "height" });
  // @ts-expect-error: no such property
  any(people, { of: "hieght" });
  // @ts-expect-error: no such option
  all(gappy, { missing: "skip" });
  // @ts-expect-error: len has no options
  len(words, {});
  // @ts-expect-error: a plain object is no source
  len({ length: 1 });
});
