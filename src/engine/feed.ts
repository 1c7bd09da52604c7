import { EmptyError, fail, INITIAL } from "../errors.js";
import { DECLINE } from "../protocol/symbols.js";
import type { Block } from "../sources/block.js";
import type { Sink } from "../sources/sink.js";
import { GAP } from "../values/key-list.js";
import { type KeyKind, kindOfKey, type Selector, select } from "../values/keys.js";
import { cureForGap, isMissing, missingValue, refusePromise } from "../values/missing.js";
import { lackOf, otherWayTo } from "../values/names.js";
import type { Comparator } from "../values/order.js";
import { type Lacking, lackingIn, lacks, refuseMisnamed } from "./lacking.js";
import { type Accumulator, type Call, EMPTY, OPTION_BITS } from "./reduction.js";

/**
 * Stands between a source and an accumulator. It alone applies `of`, `key`, `missing`, `initial` and
 * `default`, so these mean the same for every reduction and on every route.
 */
export class Feed implements Sink {
  /** The kind of every ordered key so far, or "other" once they differ. */
  seen: KeyKind | undefined = undefined;
  lacking: Lacking | undefined = undefined;
  /** Whether it is asked for results before the source has ended, as a window's is. */
  isAskedEarly = false;
  /** The last item that has lacked a name, and that name. */
  private lacked: [item: unknown, name: PropertyKey, position: number] | undefined = undefined;

  constructor(
    readonly request: Call,
    readonly accumulator: Accumulator = request.reduction.start(request),
  ) {}

  /** Adds `initial`, if it is given: `of` skips it and `key` sees it. */
  begin(): this {
    const { initial } = this.request;
    if (initial !== undefined) this.addValue(initial, INITIAL);
    return this;
  }

  add(item: unknown, position: number): boolean {
    const { of } = this.request;
    return this.addValue(of === undefined ? item : this.select(of, item, position), position);
  }

  addSelected(item: unknown, selected: unknown, position: number): boolean {
    const { of, selector } = this.request;
    if (selected === undefined && selector !== undefined) this.note(selector, item, position);
    return of === undefined
      ? this.addKeyed(item, selected, position)
      : this.addValue(selected, position);
  }

  /** What `of` or a key makes of an item. A driver that must await it calls this itself. */
  select(selector: Selector, item: unknown, position: number): unknown {
    const selected = select(selector, item);
    if (selected === undefined || this.lacking) this.note(selector, item, position);
    return selected;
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
    if (call.skips && !block.hasItem()) return false;
    if (block.count === 0) return false;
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
    const lacking = lackingIn(call, this.lacking);
    if (lacking) refuseMisnamed(call, lacking);
    const result = this.accumulator.result();
    if (result !== EMPTY) return result;
    if (call.fallback !== EMPTY) return call.fallback;
    if (call.reduction.whenEmpty) return call.reduction.whenEmpty(call);
    const cause = `the source is empty${call.skips ? ", missing values aside" : ""}`;
    for (const [name, first] of lacking ?? []) {
      const ifGap = this.isAskedEarly ? ", or if later items have it, give a { default }" : "";
      fail(
        call,
        `${cause}: the items have ${lackOf(first, name)}`,
        `check the name${ifGap}`,
        EmptyError,
      );
    }
    const array = call.source === call.items ? "pass an array, and " : "";
    return fail(call, cause, `${array}give a { default } for that case`, EmptyError);
  }

  /** Takes an item after `of`. */
  private addValue(value: unknown, position: number): boolean {
    const call = this.request;
    const { key, keys } = call;
    if (!call.keepsItems) return this.addKeyed(value, value, position);
    call.position = position;
    if (call.of !== undefined) refusePromise(value, call);
    if (!keys) return this.addKeyed(value, this.select(key as Selector, value, position), position);
    const row = new Array<unknown>(keys.length);
    for (let i = 0; i < keys.length; i++) {
      row[i] = refusePromise(this.select(keys[i].key, value, position), call);
    }
    return this.addKeyed(value, row, position);
  }

  private note(selector: Selector, item: unknown, position: number): void {
    if (lacks(item, selector)) {
      if (position === 0) this.lacking = new Map(this.lacking).set(selector, item);
      this.lacked = [item, selector, position];
    } else if (item != null) this.lacking?.delete(selector as unknown as PropertyKey);
  }

  /** Applies the rules for promises and missing values. False if the item is done with. */
  private admits(value: unknown, key: unknown, position: number): boolean {
    const { request: call, accumulator } = this;
    if (call.keys) {
      const row = key as unknown[];
      for (let i = 0; i < row.length; i++) {
        if (!this.isGap(row[i], call.keys[i].compare)) continue;
        if (call.skips) return false;
        row[i] = GAP;
      }
      return true;
    }
    refusePromise(key, call);
    if (!(call.reduction.takes & OPTION_BITS.missing)) return true;
    // To a sum, NaN is a term like any other.
    if (key != null && !call.missing && !accumulator.addUnordered) return true;
    if (!this.isGap(key, call.compare)) return true;
    if (!call.skips) accumulator.addUnordered?.(value, position);
    return false;
  }

  /** Whether a key is missing. It throws for one that is an error. */
  private isGap(key: unknown, compare: Comparator | undefined): boolean {
    const call = this.request;
    const { missing } = call;
    if ((compare && !missing) || !isMissing(key, call)) return false;
    if (missing === "throw" || (!missing && key == null)) this.refuse(key);
    return true;
  }

  private refuse(key: unknown): never {
    const { request: call, lacked } = this;
    const cause = `found ${missingValue(key)}`;
    if (key !== undefined || lacked?.[2] !== call.position) fail(call, cause, cureForGap(call));
    const [item, name] = lacked;
    // To skip a name that no item has would give 0 or nothing.
    const isUnknown = lackingIn(call, this.lacking)?.has(name);
    const ifGap = Array.isArray(call.source)
      ? ""
      : `, or if later items have it, ${cureForGap(call)}`;
    const cure = isUnknown
      ? (otherWayTo(item, name) ?? `check the name${ifGap}`)
      : cureForGap(call);
    return fail(call, `${cause}: the item has ${lackOf(item, name)}`, cure);
  }
}

/** Whether a call's accumulator may be given blocks at all. */
export function takesBlocks({ reduction, of, key, keys, compare }: Call): boolean {
  if (!reduction.blocks || compare || keys) return false;
  return of === undefined || (key === undefined && !reduction.stopsEarly);
}

/** Whether a block holds a NaN that is to be an error. */
export function isRefused(block: Block, { missing }: Call): boolean {
  if (missing !== "throw" || !block.element.float) return false;
  return (block.numbers as Float64Array).subarray(0, block.count).includes(NaN);
}
