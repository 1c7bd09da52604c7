import { type Float64, Table, Vector } from "apache-arrow";
import { Heap } from "heap-js";
import { MaxHeap, Heap as MnemonistHeap } from "mnemonist";
import { RoaringBitmap32 } from "roaring-wasm";
import { max, register, sum } from "shortfold";
import {
  arrowTable,
  arrowVector,
  heapJs,
  mnemonistHeap,
  roaringBitmap,
  sortedBtree,
  typedFastBitSet,
} from "shortfold/adapters";
import sortedBtreeModule from "sorted-btree";
import { TypedFastBitSet } from "typedfastbitset";
import { expectTypeOf } from "vitest";

const BTree = sortedBtreeModule.default;

register(BTree, sortedBtree);
register(Heap, heapJs);
register(MnemonistHeap, mnemonistHeap);
register(MaxHeap, mnemonistHeap);
register(RoaringBitmap32, roaringBitmap);
register(TypedFastBitSet, typedFastBitSet);
register(Vector, arrowVector);
register(Table, arrowTable);

// @ts-expect-error A table is no vector.
register(Table, arrowVector);
// @ts-expect-error The two heaps differ.
register(MnemonistHeap, heapJs);
// @ts-expect-error A Map is no tree.
register(Map, sortedBtree);

declare const vector: Vector<Float64>;
declare const table: Table<{ delay: Float64 }>;

expectTypeOf(max(vector, { missing: "skip" })).toEqualTypeOf<number>();
expectTypeOf(sum(vector, { missing: "skip" })).toEqualTypeOf<number>();
max(table, { key: "delay", missing: "skip" });
expectTypeOf(max(new Heap<number>())).toEqualTypeOf<number>();
expectTypeOf(max(new RoaringBitmap32())).toEqualTypeOf<number>();
expectTypeOf(max(new TypedFastBitSet())).toEqualTypeOf<number>();
