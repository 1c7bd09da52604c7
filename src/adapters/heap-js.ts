import type { Hooks } from "../protocol/register.js";
import { ranksAsWithLessThan } from "./foreign-order.js";
import { heapHooks } from "./heap.js";

interface Heap {
  readonly heapArray: readonly unknown[];
  readonly compare: unknown;
  peek(): unknown;
}

/**
 * Hooks for the `Heap` of heap-js. The end on top and `len` cost O(1). The rest is a scan that
 * leaves the heap whole, where `for…of` would empty it. The heap is trusted to hold no NaN.
 *
 * @example
 * register(Heap, heapJs);
 * min(Heap.heapify([6, 2])); // 2
 */
export const heapJs: Hooks<Heap> = /* @__PURE__ */ heapHooks<Heap>({
  items: (heap) => heap.heapArray,
  comparator: (heap) => heap.compare,
  isExtreme(heap, top, direction) {
    const name = direction < 0 ? "minComparator" : "maxComparator";
    const uses = (comparator: string): boolean =>
      heap.compare === Reflect.get(heap.constructor, comparator);
    // The comparators for numbers subtract, which would also rank "9" below "10".
    const fits = uses(name) || (typeof top === "number" && uses(`${name}Number`));
    return fits && ranksAsWithLessThan(top);
  },
});
