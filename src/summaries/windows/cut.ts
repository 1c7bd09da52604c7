import { Ring } from "../../containers/ring.js";
import type { Direction } from "../../values/order.js";

/** Whether the item with one serial is sorted before that with another. */
export type Precedes = (a: number, b: number) => boolean;

/**
 * The items of a window in two heaps, all of the one sorted before all of the other, so that the two
 * at the cut are at hand. Each change costs O(log size). An item comes with its key if that is a
 * number in the natural order, and else with NaN.
 */
export class Cut {
  /** For each serial: 1 more than its index in a heap, times that heap's sign; or 0 if it is in none. */
  private readonly slots = new Ring();
  private readonly lower: Heap;
  private readonly upper: Heap;

  constructor(precedes: Precedes) {
    this.lower = new Heap(-1, this.slots, precedes);
    this.upper = new Heap(1, this.slots, precedes);
  }

  /** Takes the newest item. */
  enter(key: number): void {
    const { lower, upper, slots } = this;
    const serial = slots.end;
    slots.push(0);
    (lower.size > 0 && !lower.isAbove(-key, serial, 0) ? lower : upper).push(key, serial);
  }

  /** Counts the newest item, which has no place in the order. */
  pass(): void {
    this.slots.push(0);
  }

  /** Drops the oldest item. */
  leave(): void {
    const slot = this.slots.oldest;
    if (slot !== 0) (slot < 0 ? this.lower : this.upper).remove(Math.abs(slot) - 1);
    this.slots.shift();
  }

  /** Moves the cut to behind the item with this index in the order. */
  moveTo(index: number): void {
    const { lower, upper } = this;
    while (lower.size <= index) upper.moveTop(lower);
    while (lower.size > index + 1) lower.moveTop(upper);
  }

  /** The serial of the item before the cut, or with an offset of 1 behind it. */
  serialAt(offset: 0 | 1): number {
    return (offset === 0 ? this.lower : this.upper).top;
  }
}

/** A binary heap with the least item at its top, or with a sign of -1 the greatest. */
class Heap {
  /** Each key times the sign. */
  private readonly ranks: number[] = [];
  private readonly serials: number[] = [];

  constructor(
    private readonly sign: Direction,
    private readonly slots: Ring,
    private readonly precedes: Precedes,
  ) {}

  get size(): number {
    return this.serials.length;
  }

  get top(): number {
    return this.serials[0];
  }

  push(key: number, serial: number): void {
    const rank = key * this.sign;
    this.ranks.push(rank);
    this.put(this.rise(this.serials.push(serial) - 1, rank, serial), rank, serial);
  }

  remove(index: number): void {
    const rank = this.ranks.pop() as number;
    const serial = this.serials.pop() as number;
    if (index === this.size) return;
    const risen = this.rise(index, rank, serial);
    this.put(risen < index ? risen : this.sink(index, rank, serial), rank, serial);
  }

  moveTop(other: Heap): void {
    const key = this.ranks[0] * this.sign;
    const { top } = this;
    this.remove(0);
    other.push(key, top);
  }

  /** Whether an item belongs above the one at an index. Of equal items, the older is sorted first. */
  isAbove(rank: number, serial: number, index: number): boolean {
    const held = this.ranks[index];
    if (rank < held || rank > held) return rank < held;
    const other = this.serials[index];
    return (rank === held ? serial < other : this.precedes(serial, other)) === this.sign > 0;
  }

  /** Moves a hole up to where an item belongs, and returns its index. */
  private rise(from: number, rank: number, serial: number): number {
    let hole = from;
    while (hole > 0 && this.isAbove(rank, serial, (hole - 1) >> 1)) {
      hole = this.fill(hole, (hole - 1) >> 1);
    }
    return hole;
  }

  /** The same, downwards. */
  private sink(from: number, rank: number, serial: number): number {
    const { ranks, serials, size } = this;
    let hole = from;
    for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && this.isAbove(ranks[child + 1], serials[child + 1], child)) child++;
      if (this.isAbove(rank, serial, child)) break;
      hole = this.fill(hole, child);
    }
    return hole;
  }

  /** Moves an item into a hole, and returns the hole that it leaves. */
  private fill(hole: number, index: number): number {
    this.put(hole, this.ranks[index], this.serials[index]);
    return index;
  }

  private put(index: number, rank: number, serial: number): void {
    this.ranks[index] = rank;
    this.serials[index] = serial;
    this.slots.set(serial, (index + 1) * this.sign);
  }
}
