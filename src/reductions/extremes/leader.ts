import { orderOf } from "../../engine/call.js";
import { type Accumulator, type Call, EMPTY } from "../../engine/reduction.js";
import { type Found, plainIndexOf, vectorExtreme, vectorIndexOf } from "../../kernels/extremes.js";
import { DECLINE } from "../../protocol/symbols.js";
import type { Block } from "../../sources/block.js";
import type { Direction, Order } from "../../values/order.js";

/** The position of no item. That of `initial` is negative too, but lower. */
const NONE = -1;

/** The rule of `min` and `max`, and with `wantsPosition` of `argmin` and `argmax`. */
export class Leader implements Accumulator {
  private readonly order: Order;
  /** The best ordered item so far. It is compared with the rest even after a NaN has won. */
  private value: unknown = undefined;
  private key: unknown = undefined;
  private position = NONE;
  /** The NaN, or its like, that wins. */
  private unordered: unknown = undefined;
  private unorderedAt = NONE;

  constructor(
    private readonly call: Call,
    private readonly direction: Direction,
    private readonly wantsPosition: boolean,
  ) {
    this.order = orderOf(call, direction);
  }

  add(value: unknown, key: unknown, position: number): void {
    if (this.position !== NONE) {
      const lead = this.order(key, this.key, this.call) * this.direction;
      if (lead < 0 || (lead === 0 && !this.winsTie(position, this.position))) return;
    }
    this.value = value;
    this.key = key;
    this.position = position;
  }

  addUnordered(value: unknown, position: number): void {
    if (this.unorderedAt !== NONE && !this.winsTie(position, this.unorderedAt)) return;
    this.unordered = value;
    this.unorderedAt = position;
  }

  addBlock(block: Block): false | typeof DECLINE {
    if (this.isSettledBefore(block)) return false;
    return this.addExtreme(block, vectorExtreme(block, this.direction));
  }

  /** Takes a block, with its `vectorExtreme`. */
  addExtreme(block: Block, extreme: Found): false | typeof DECLINE {
    if (extreme === undefined && block.element.big) return DECLINE;
    if (extreme !== undefined && this.position !== NONE && this.beats(extreme)) return false;
    if (!this.wantsPosition && isItem(block, extreme)) this.add(extreme, extreme, block.position);
    else this.addFrom(block, indexOf(block, extreme, this.direction, this.call.last));
    return false;
  }

  /** Whether no item of a block can matter: a NaN has won, or an integer that none can beat. */
  isSettledBefore({ element, position }: Block): boolean {
    if (this.call.last) return false;
    if (this.unorderedAt !== NONE) return this.unorderedAt < position;
    const limit = this.direction < 0 ? element.lowest : element.highest;
    return this.key === limit && this.position < position;
  }

  result(): unknown {
    const isUnordered = this.unorderedAt !== NONE;
    if (!isUnordered && this.position === NONE) return EMPTY;
    if (this.wantsPosition) return isUnordered ? this.unorderedAt : this.position;
    return isUnordered ? this.unordered : this.value;
  }

  get isEmpty(): boolean {
    return this.position === NONE && this.unorderedAt === NONE;
  }

  private winsTie(position: number, held: number): boolean {
    return position > held === this.call.last;
  }

  private beats(number: number | bigint): boolean {
    const key = this.key as number;
    return this.direction < 0 ? key < number : key > number;
  }

  private addFrom(block: Block, index: number): void {
    if (index < 0) return;
    const key = block.keyAt(index);
    if (key !== key) this.addUnordered(block.valueAt(index), block.positionAt(index));
    else this.add(block.valueAt(index), key, block.positionAt(index));
  }
}

/** The extreme item of a block of doubles, or its index. Undefined if it has only gaps. */
export function chooseIn(
  block: Block,
  direction: Direction,
  last: boolean,
  wantsIndex: boolean,
): unknown {
  const extreme = vectorExtreme(block, direction);
  if (!wantsIndex && isItem(block, extreme)) return extreme;
  const index = indexOf(block, extreme, direction, last);
  if (index < 0) return undefined;
  return wantsIndex ? index : block.valueAt(index);
}

function indexOf(block: Block, extreme: Found, direction: Direction, last: boolean): number {
  return extreme === undefined
    ? plainIndexOf(block, direction, last)
    : vectorIndexOf(block, extreme, last);
}

/**
 * Whether a block's extreme is its item too, so that it need not be looked for. A zero has two
 * signs, and an infinity may be only where the search began.
 */
function isItem({ items, element }: Block, extreme: Found): boolean {
  if (items || extreme === undefined) return false;
  return !element.float || (extreme !== 0 && Number.isFinite(extreme));
}
