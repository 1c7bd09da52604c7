import fc from "fast-check";
import { RoaringBitmap32, roaringLibraryInitialize } from "roaring-wasm";
import { EmptyError, explain, max, min, register } from "shortfold";
import { roaringBitmap, typedFastBitSet } from "shortfold/adapters";
import { checkLaws } from "shortfold/testing";
import { SparseTypedFastBitSet, TypedFastBitSet } from "typedfastbitset";
import { describe, expect, test } from "vitest";
import { USUAL } from "./support.js";

await roaringLibraryInitialize();
register(RoaringBitmap32, roaringBitmap);
register(TypedFastBitSet, typedFastBitSet);
register(SparseTypedFastBitSet, typedFastBitSet);

describe.each([
  ["roaring-wasm", (items: number[]) => new RoaringBitmap32(items), 2 ** 32 - 1],
  ["typedfastbitset", (items: number[]) => new TypedFastBitSet(items), 5000],
])("%s", (_, create, limit) => {
  test("obeys the law, after removals too", () => {
    const item = fc.oneof(fc.integer({ min: 0, max: limit }), fc.constantFrom(0, 31, 32, limit));
    fc.assert(
      fc.property(fc.array(item), fc.nat(3), (items, removed) => {
        const set = create(items);
        for (const each of items.slice(0, removed)) set.remove(each);
        checkLaws(set, ...USUAL, { initial: 40 }, { key: (value: number) => -value });
      }),
    );
  });

  test.each(["min", "max", "minmax", "len"] as const)("answers %s", (name) => {
    expect(explain(name, create([3, 90])).route).toBe("hook");
  });

  test("has no ends when it is empty", () => {
    expect(() => min(create([]))).toThrow(EmptyError);
    expect(() => max(create([]))).toThrow(EmptyError);
  });
});

test("a sparse bit set is scanned, not converted", () => {
  const set = new SparseTypedFastBitSet([90_000, 3, 700]);
  checkLaws(set);
  expect(explain("max", set).route).toBe("scan");
});
