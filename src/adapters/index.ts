export { arrowTable } from "./arrow/table.js";
export { arrowVector } from "./arrow/vector.js";
export { heapJs } from "./heap-js.js";
export { mnemonistHeap } from "./mnemonist-heap.js";
export { roaringBitmap } from "./roaring-bitmap.js";
export { sortedBtree } from "./sorted-btree.js";
export { typedFastBitSet } from "./typed-fast-bit-set.js";
