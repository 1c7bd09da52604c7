import { EmptyError, fail, INITIAL } from "../errors.js";
import { DECLINE } from "../protocol/symbols.js";
import type { Block } from "../sources/block.js";
import type { Sink } from "../sources/sink.js";
import { type KeyKind, kindOfKey, select } from "../values/keys.js";
import { isPresent, refusePromise } from "../values/missing.js";
import { isUnordered } from "../values/order.js";
import { type Accumulator, type Call, EMPTY, OPTION_BITS } from "./reduction.js";

/**
 * Stands between a source and an accumulator. It alone applies `of`, `key`, `missing`, `initial` and
 * `default`, so these mean the same for every reduction and on every route.
 */
export class Feed implements Sink {
  /** The kind of every ordered key so far, or "other" once they differ. */
  seen: KeyKind | undefined = undefined;
  private readonly accumulator: Accumulator;

  constructor(readonly request: Call) {
    this.accumulator = request.reduction.start(request);
  }

  /** Adds `initial`, if it is given: `of` skips it and `key` sees it. */
  begin(): this {
    const { initial, key } = this.request;
    if (initial === undefined) return this;
    this.addKeyed(initial, key === undefined ? initial : select(key, initial), INITIAL);
    return this;
  }

  add(item: unknown, position: number): boolean {
    const { selector } = this.request;
    return this.addSelected(item, selector === undefined ? item : select(selector, item), position);
  }

  addSelected(item: unknown, selected: unknown, position: number): boolean {
    const call = this.request;
    if (call.of === undefined) return this.addKeyed(item, selected, position);
    if (call.key === undefined) return this.addKeyed(selected, selected, position);
    call.position = position;
    return this.addKeyed(selected, select(call.key, refusePromise(selected, call)), position);
  }

  /** Takes an item after `of`, with its key. */
  addKeyed(value: unknown, key: unknown, position: number): boolean {
    const { request: call, accumulator } = this;
    call.position = position;
    if (call.reduction.ignoresItems) return accumulator.add(value, key, position) === true;
    const kind = kindOfKey(key);
    if (kind === "other" && !this.admits(value, key, position)) return false;
    if (kind !== this.seen) this.seen = this.seen === undefined ? kind : "other";
    return accumulator.add(value, key, position) === true;
  }

  addBlock(block: Block): boolean {
    const { request: call, accumulator } = this;
    if (!block.hasItem()) return false;
    // The error for a NaN is worded where its position is known.
    if ((this.seen ?? block.kind) === block.kind && !isRefused(block, call)) {
      this.seen = block.kind;
      call.position = block.position;
      const decided = accumulator.addBlock?.(block) ?? DECLINE;
      if (decided !== DECLINE) return decided;
    }
    for (let i = 0; i < block.count; i++) {
      if (this.addKeyed(block.valueAt(i), block.keyAt(i), block.positionAt(i))) return true;
    }
    return false;
  }

  result(): unknown {
    const call = this.request;
    call.position = -1;
    const result = this.accumulator.result();
    if (result !== EMPTY) return result;
    if (call.fallback !== EMPTY) return call.fallback;
    if (call.reduction.whenEmpty) return call.reduction.whenEmpty(call);
    const cause = `the source is empty${call.skips ? ", missing values aside" : ""}`;
    return fail(call, cause, "give a { default } for that case", EmptyError);
  }

  /** Applies the rules for promises and missing values. False if the item is done with. */
  private admits(value: unknown, key: unknown, position: number): boolean {
    const { request: call, accumulator } = this;
    const { missing } = call;
    refusePromise(key, call);
    const mayBeMissing = call.compare ? missing : call.reduction.takes & OPTION_BITS.missing;
    if (!mayBeMissing) return true;
    if (!isPresent(key, missing, call)) return false;
    if (missing || !accumulator.addUnordered || !isUnordered(key, call)) return true;
    accumulator.addUnordered(value, position);
    return false;
  }
}

/** Whether a call's accumulator may be given blocks at all. */
export function takesBlocks({ reduction, of, key, compare }: Call): boolean {
  if (!reduction.blocks || compare) return false;
  return of === undefined || (key === undefined && !reduction.stopsEarly);
}

/** Whether a block holds a NaN that is to be an error. */
export function isRefused(block: Block, { missing }: Call): boolean {
  if (missing !== "throw" || !block.element.float) return false;
  return (block.numbers as Float64Array).subarray(0, block.count).includes(NaN);
}
