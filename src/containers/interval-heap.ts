import type { Site } from "../errors.js";
import type { End } from "./answers.js";
import type { Cells } from "./column.js";
import { facing, floorOf, parentOf, slotOf } from "./heap-slots.js";
import type { Ordering } from "./ordering.js";
import { Rows } from "./rows.js";
import { replaceTopNumber, siftNewNumber } from "./sift-numbers.js";

/** A lone column can be resized less often, and still stay under three times its values' size. */
const LONE_MARGIN = 0.9;

/**
 * An interval heap. A node holds a low key and a high one, and the keys of its children lie
 * between them. A last node with one slot is its own low and high.
 *
 * Each update makes all its comparisons before it moves anything, so one that throws does no harm.
 */
export class IntervalHeap<T> {
  readonly rows: Rows<T>;
  readonly ordering: Ordering;

  constructor(ordering: Ordering) {
    this.ordering = ordering;
    this.rows = new Rows(ordering.keyed, ordering.keyed ? undefined : LONE_MARGIN);
  }

  push(item: T, site: Site): void {
    const { rows } = this;
    const key = this.ordering.sortKeyOf(item, rows.length === 0, site);
    if (typeof item === "number" && this.#numbers()) {
      rows.items.push(item);
      // Pushing may have moved the cells.
      siftNewNumber(this.#numbers() as Cells, rows.length - 1);
    } else this.#insert(item, key, site);
  }

  /** The cells of a heap of bare numbers in their natural order. */
  #numbers(): Cells | undefined {
    const { natural, keyed } = this.ordering;
    return natural && !keyed ? this.rows.items.numbers() : undefined;
  }

  #insert(item: T, key: unknown, site: Site): void {
    const { rows } = this;
    const hole = rows.length;
    const low = floorOf(hole);
    const isLow = hole > 0 && this.#beats(key, low, -1, site);
    const end = isLow ? -1 : 1;
    const start = isLow ? low : hole;
    const target = this.#climb(key, start, end, site);
    rows.push(item, key);
    if (isLow) rows.copy(low, hole);
    this.#lower(start, target, end);
    rows.set(target, item, key);
  }

  /** Removes an item at one end of a heap that has any. The last item fills the gap. */
  pop(end: End, site: Site): T {
    const { rows } = this;
    const size = rows.length - 1;
    const top = Math.min(slotOf(0, end), size);
    const popped = rows.items.get(top);
    if (top < size) {
      const numbers = this.#numbers();
      if (numbers) replaceTopNumber(numbers, size, end);
      else this.#replace(top, size, end, site);
    }
    rows.pop();
    return popped;
  }

  /**
   * Puts the item in slot `size` in place of `top`. It most likely belongs near the leaves, so its
   * place is sought from there, which halves the comparisons.
   */
  #replace(top: number, size: number, end: End, site: Site): void {
    const { rows } = this;
    const item = rows.items.get(size);
    const key = rows.keys.get(size);
    const other = -end as End;
    const leaf = this.#descend(size, end, site);
    const bound = facing(leaf, size, other);
    if (bound >= 0 && this.#beats(key, bound, other, site)) {
      const target = this.#climb(key, bound, other, site);
      this.#raise(top, leaf, end);
      rows.copy(bound, leaf);
      this.#lower(bound, target, other);
      rows.set(target, item, key);
    } else {
      let target = leaf;
      while (target > top && this.#beats(key, target, end, site)) target = parentOf(target, end);
      this.#raise(top, target, end);
      rows.set(target, item, key);
    }
  }

  /** Whether a key lies further towards `end` than the one in a slot. */
  #beats(key: unknown, slot: number, end: End, site: Site): boolean {
    const held = this.rows.keys.get(slot);
    return this.ordering.precedes(end < 0 ? key : held, end < 0 ? held : key, site);
  }

  /** The leaf slot, among the first `size`, that following the better child leads to. */
  #descend(size: number, end: End, site: Site): number {
    const { keys } = this.rows;
    const { ordering } = this;
    const side = slotOf(0, end);
    let slot = side;
    // Slot s has its children's slots of the same end at 2s + 2 - side, and two further on.
    for (let left = 2 + side; left - side < size; left = 2 * slot + 2 - side) {
      slot = Math.min(left, size - 1);
      if (left - side + 2 >= size) break;
      const right = Math.min(left + 2, size - 1);
      const a = keys.get(left);
      const b = keys.get(right);
      if (end < 0 ? ordering.precedes(b, a, site) : ordering.precedes(a, b, site)) slot = right;
    }
    return slot;
  }

  /** The slot that a key rises to from `slot`. */
  #climb(key: unknown, slot: number, end: End, site: Site): number {
    let target = slot;
    while (target > 1 && this.#beats(key, parentOf(target, end), end, site)) {
      target = parentOf(target, end);
    }
    return target;
  }

  /** Moves the path from `target` to `hole` one level down, which frees `target`. */
  #lower(hole: number, target: number, end: End): void {
    for (let slot = hole; slot !== target; slot = parentOf(slot, end)) {
      this.rows.copy(parentOf(slot, end), slot);
    }
  }

  /** Moves the path from `top` to `target` one level up, which frees `target`. */
  #raise(top: number, target: number, end: End): void {
    // Counted from 1, a node's ancestors are the prefixes of its binary digits.
    const path = (target >> 1) + 1;
    let hole = top;
    for (let levels = 30 - Math.clz32(path); levels >= 0; levels--) {
      const slot = levels > 0 ? slotOf((path >> levels) - 1, end) : target;
      this.rows.copy(slot, hole);
      hole = slot;
    }
  }
}
