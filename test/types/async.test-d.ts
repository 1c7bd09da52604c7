import { max as plainMax, protocol } from "shortfold";
import { any, argmax, len, max, nlargest, sum } from "shortfold/async";
import { expectTypeOf, test } from "vitest";
import { numbers, type Person } from "./fixtures.js";

declare const stream: AsyncIterable<Person>;
declare const promises: Promise<number>[];
declare const jobs: { size: Promise<number> }[];
declare const signal: AbortSignal;

test("an async source gives a promise", () => {
  expectTypeOf(max(stream, { key: "height", signal })).toEqualTypeOf<Promise<Person>>();
  expectTypeOf(max(stream, { of: "name", default: null })).toEqualTypeOf<Promise<string | null>>();
  expectTypeOf(argmax(stream, { key: (p) => p.height })).toEqualTypeOf<Promise<number>>();
  expectTypeOf(sum(stream, { of: "height", signal })).toEqualTypeOf<Promise<number>>();
  expectTypeOf(any(stream, { of: "age", signal })).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(len(stream, { signal })).toEqualTypeOf<Promise<number>>();
  expectTypeOf(nlargest(3, stream, { of: "born" })).toEqualTypeOf<Promise<Date[]>>();
});

test("items, hooks, of and key are awaited", () => {
  expectTypeOf(max(promises)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(sum(promises)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(max({ [protocol.max]: async () => new Date() })).toEqualTypeOf<Promise<Date>>();
  expectTypeOf(max(stream, { of: async (p) => p.name })).toEqualTypeOf<Promise<string>>();
  expectTypeOf(sum(stream, async (p) => p.savings)).toEqualTypeOf<Promise<bigint | 0>>();
  expectTypeOf(sum(jobs, { of: "size" })).toEqualTypeOf<Promise<number>>();
  max(stream, { key: async (p) => p.height, compare: (a, b) => a - b });
});

test("generic code compiles", () => {
  const greatest = <T>(xs: AsyncIterable<T>): Promise<T> => max(xs);
  expectTypeOf(greatest(stream)).toEqualTypeOf<Promise<Person>>();
});

test("the plain and the async form do not mix", () => {
  // @ts-expect-error: an async source needs shortfold/async
  plainMax(stream);
  // @ts-expect-error: a plain call cannot be aborted
  plainMax(numbers, { signal });
  // @ts-expect-error: the items come in a source
  max(1, 2);
});
