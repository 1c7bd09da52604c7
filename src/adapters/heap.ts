import type { HookOptions, Hooks } from "../protocol/register.js";
import { DECLINE } from "../protocol/symbols.js";
import type { Direction } from "../values/order.js";

/** How to read one library's binary heap. */
interface HeapReader<Heap> {
  /** The heap's own array, whose first item is the top. */
  items(heap: Heap): readonly unknown[];
  comparator(heap: Heap): unknown;
  /** Whether the comparator is one of the library's own that makes `top` this natural extreme. */
  isExtreme(heap: Heap, top: unknown, direction: Direction): boolean;
}

/** The hooks of a heap. A scan meets the top first, so the top also wins its ties. */
export function heapHooks<Heap>(reader: HeapReader<Heap>): Hooks<Heap> {
  const end = (direction: Direction, heap: Heap, options: HookOptions): unknown => {
    const items = reader.items(heap);
    if (items.length === 0) return undefined;
    const top = items.at(0);
    // Only a scan finds the missing values below the top.
    if (options.missing || top == null) return DECLINE;
    const known = options.compare
      ? direction < 0 && options.compare === reader.comparator(heap)
      : reader.isExtreme(heap, top, direction);
    return known ? top : DECLINE;
  };
  return {
    accepts: ["compare", "missing"],
    min: (heap, options) => end(-1, heap, options),
    max: (heap, options) => end(1, heap, options),
    len: (heap) => reader.items(heap).length,
    items: reader.items,
  };
}
