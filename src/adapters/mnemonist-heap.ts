import type { Hooks } from "../protocol/register.js";
import { blankOf, ranksAsWithLessThan } from "./foreign-order.js";
import { heapHooks } from "./heap.js";

interface Heap {
  readonly size: number;
  consume(): unknown;
}

/** The fields that mnemonist's declarations leave out. */
interface Fields extends Heap {
  readonly items: readonly unknown[];
  readonly comparator: unknown;
}

/**
 * Hooks for the `Heap`, `MinHeap` and `MaxHeap` of mnemonist, which share one prototype. `len`,
 * and `min` of a min-heap, cost O(1). The rest is a scan that leaves the heap whole: a `MaxHeap`
 * hides its comparator in a closure, so its order is unknown. The heap is trusted to hold no NaN.
 *
 * @example
 * register(Heap, mnemonistHeap);
 * min(Heap.from([6, 2]) as Heap<number> & Iterable<number>); // 2
 */
export const mnemonistHeap: Hooks<Heap> = /* @__PURE__ */ heapHooks<Heap>({
  items: (heap) => (heap as Fields).items,
  comparator: comparatorOf,
  isExtreme: (heap, top, direction) =>
    direction < 0 && comparatorOf(heap) === comparatorOf(blankOf(heap)) && ranksAsWithLessThan(top),
});

function comparatorOf(heap: Heap): unknown {
  return (heap as Fields).comparator;
}
