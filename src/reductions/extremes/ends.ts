import { orderOf } from "../../engine/call.js";
import { type Accumulator, type Call, EMPTY } from "../../engine/reduction.js";
import { vectorEnds } from "../../kernels/ends.js";
import { DECLINE } from "../../protocol/symbols.js";
import type { Block } from "../../sources/block.js";
import { GAP } from "../../values/key-list.js";
import { kindOfKey } from "../../values/keys.js";
import type { Order } from "../../values/order.js";
import { Leader } from "./leader.js";

interface Entry {
  readonly value: unknown;
  readonly key: unknown;
  readonly position: number;
}

/** The rule of `minmax`. Items go in pairs, so that two of them cost three comparisons. */
export class Ends implements Accumulator {
  private readonly least: Leader;
  private readonly greatest: Leader;
  private readonly order: Order;
  private waiting: Entry | undefined = undefined;

  constructor(private readonly call: Call) {
    this.order = orderOf(call, 1);
    this.least = new Leader(call, -1, false);
    this.greatest = new Leader(call, 1, false);
  }

  add(value: unknown, key: unknown, position: number): void {
    const { call, waiting } = this;
    const entry = { value, key, position };
    // A gap wins at both ends, so the lesser of a pair may be the greater too.
    if (call.keys && (key as unknown[]).includes(GAP)) {
      this.offer(entry, entry);
      return;
    }
    if (!waiting) {
      // Comparing plain keys costs less than pairing them.
      if (call.compare || kindOfKey(key) === "other") this.waiting = entry;
      else this.offer(entry, entry);
      return;
    }
    this.waiting = undefined;
    const sign = this.order(key, waiting.key, call);
    if (sign < 0) this.offer(entry, waiting);
    else if (sign > 0) this.offer(waiting, entry);
    else {
      const tied = position > waiting.position === call.last ? entry : waiting;
      this.offer(tied, tied);
    }
  }

  addUnordered(value: unknown, position: number): void {
    this.least.addUnordered(value, position);
    this.greatest.addUnordered(value, position);
  }

  addBlock(block: Block): false | typeof DECLINE {
    const { least, greatest } = this;
    if (least.isSettledBefore(block) && greatest.isSettledBefore(block)) return false;
    const [low, high] = vectorEnds(block);
    return least.addExtreme(block, low) === DECLINE ? DECLINE : greatest.addExtreme(block, high);
  }

  result(): unknown {
    const { least, greatest, waiting } = this;
    if (waiting) this.offer(waiting, waiting);
    this.waiting = undefined;
    return least.isEmpty ? EMPTY : [least.result(), greatest.result()];
  }

  private offer(low: Entry, high: Entry): void {
    this.call.position = low.position;
    this.least.add(low.value, low.key, low.position);
    this.call.position = high.position;
    this.greatest.add(high.value, high.key, high.position);
  }
}
