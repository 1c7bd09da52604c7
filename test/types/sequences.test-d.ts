import {
  countFrom,
  cycle,
  divisors,
  geometric,
  interval,
  max,
  min,
  minmax,
  nsmallest,
  repeat,
  type Spans,
  spans,
  sum,
} from "shortfold";
import { expectTypeOf, test } from "vitest";

test("the items are numbers or bigints, as the arguments are", () => {
  expectTypeOf(min(countFrom())).toEqualTypeOf<number>();
  expectTypeOf(nsmallest(2, countFrom(1n))).toEqualTypeOf<bigint[]>();
  expectTypeOf(sum(geometric(1, 0.5))).toEqualTypeOf<number>();
  expectTypeOf(sum(geometric(1n, 2n, 3))).toEqualTypeOf<bigint>();
  expectTypeOf(sum(divisors(12n))).toEqualTypeOf<bigint>();
  expectTypeOf(max(divisors([[2, 3]]))).toEqualTypeOf<number>();
  expectTypeOf(sum(spans([1n, 2n]))).toEqualTypeOf<bigint>();
  expectTypeOf(sum([spans([1, 2])], { initial: spans() })).toEqualTypeOf<Spans<number>>();
});

test("cycle and repeat keep their items' type, and only repeat knows it when empty", () => {
  expectTypeOf(max(cycle(["a"]), { key: "length" })).toEqualTypeOf<string>();
  expectTypeOf(sum(repeat(1, 3))).toEqualTypeOf<number>();
  expectTypeOf(sum(repeat(1n, 3))).toEqualTypeOf<bigint>();
  expectTypeOf(sum(cycle([1n]))).toEqualTypeOf<bigint | 0>();
});

test("an interval is typed by its hooks", () => {
  expectTypeOf(max(interval(0, 1))).toEqualTypeOf<number>();
  expectTypeOf(minmax(interval(new Date(), new Date()))).toEqualTypeOf<[Date, Date]>();
  // @ts-expect-error An interval has no sum.
  sum(interval(0, 1));
});

test("numbers and bigints do not mix", () => {
  // @ts-expect-error
  countFrom(0, 1n);
  // @ts-expect-error
  geometric(1n, 2);
  // @ts-expect-error
  interval(0, 1n);
  // @ts-expect-error
  spans([0, 1], [2n, 3n]);
});
