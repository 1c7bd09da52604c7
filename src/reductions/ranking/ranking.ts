import { orderOf } from "../../engine/call.js";
import { checkHoldable } from "../../engine/collectable.js";
import type { Accumulator, Call } from "../../engine/reduction.js";
import { checkCollected } from "../../errors.js";
import { Ahead } from "../../kernels/ahead.js";
import { DECLINE } from "../../protocol/symbols.js";
import type { Block } from "../../sources/block.js";
import { detach } from "../../sources/v8/detach.js";
import type { Order } from "../../values/order.js";
import { Entries } from "./entries.js";
import type { Sign } from "./rank.js";

/** How many items a ranking collects before it cuts them back to `limit`. */
function capacityFor(limit: number): number {
  // A sort costs too much to run for every few items.
  return 2 * limit + 16;
}

/**
 * The rule of `sorted`, and with a `limit` of `nsmallest` and `nlargest`.
 *
 * Items collect until there are twice the limit. Then they are sorted and cut back, and the last
 * key that stays is a bar which later items must clear. That is O(n log limit) on any input.
 */
export class Ranking implements Accumulator {
  private readonly order: Order;
  private readonly entries: Entries;
  private readonly unordered: unknown[] = [];
  /** Whether the items that are dropped would otherwise be freed. */
  private readonly isStreamed: boolean;
  private hasBar = false;

  constructor(
    private readonly call: Call,
    private readonly sign: Sign,
    private readonly limit: number,
  ) {
    checkHoldable(call, limit);
    this.order = orderOf(call, call.missing === "first" ? (-sign as Sign) : sign);
    this.entries = new Entries(call, sign, this.order);
    this.isStreamed = limit < Infinity && !Array.isArray(call.source);
  }

  add(value: unknown, key: unknown, position: number): void {
    const { entries, limit, call } = this;
    if (this.hasBar && this.order(key, entries.keyAt(limit - 1), call) * this.sign >= 0) return;
    if (this.isStreamed) entries.push(detach(value), detach(key), position);
    else entries.push(value, key, position);
    this.makeRoom();
  }

  addUnordered(value: unknown): void {
    if (this.unordered.length < this.limit) this.unordered.push(value);
    this.makeRoom();
  }

  addBlock(block: Block): false | typeof DECLINE {
    if (block.kind === "text" || block.element.big) return DECLINE;
    const { entries, sign, limit } = this;
    const { count, items, keys } = block;
    const ahead = new Ahead(block, sign);
    const { doubles } = ahead;
    const floor = floorOf(doubles, count, sign, limit);
    let bar = this.barWith(floor);
    for (let i = 0; ; i++) {
      i = ahead.next(i, bar);
      if (i === count) return false;
      const key = doubles[i];
      if (key !== key) {
        if (!this.call.skips) this.addUnordered(block.valueAt(i));
        continue;
      }
      if (keys) entries.push(block.valueAt(i), keys[i], block.positionAt(i));
      else entries.pushNumber(key, items?.[i]);
      if (this.makeRoom()) bar = this.barWith(floor);
    }
  }

  result(): unknown[] {
    const { unordered, limit } = this;
    const ranked = this.entries.ranked(limit);
    if (unordered.length === 0) return ranked;
    const all = this.call.missing === "first" ? unordered.concat(ranked) : ranked.concat(unordered);
    return all.length > limit ? all.slice(0, limit) : all;
  }

  /** What a key times the sign must be below: the bar or the floor, or NaN if there is neither. */
  private barWith(floor: number): number {
    if (!this.hasBar) return floor;
    const bar = this.entries.numberAt(this.limit - 1) * this.sign;
    return Number.isNaN(floor) ? bar : Math.min(floor, bar);
  }

  /** Cuts the entries back if they are many, and then returns true. */
  private makeRoom(): boolean {
    const { entries, limit } = this;
    checkCollected(this.call.name, Math.min(entries.length + this.unordered.length, limit));
    if (entries.length < capacityFor(limit)) return false;
    entries.cut(limit);
    this.hasBar = true;
    return true;
  }
}

/**
 * A number just above the worst of a block's last `limit` keys times the sign, or NaN. No key from
 * there on can be in the result. In sorted data, where every key clears the bar, this drops most.
 */
function floorOf(doubles: Float64Array, count: number, sign: Sign, limit: number): number {
  if (count < 2 * limit) return NaN;
  let worst = -Infinity;
  for (let i = count - limit; i < count; i++) worst = Math.max(worst, doubles[i] * sign);
  const floor = worst + Math.abs(worst) * Number.EPSILON + Number.MIN_VALUE;
  return floor > worst ? floor : NaN;
}
