// What the fast lanes share. A lane is a loop for the plain case of one function, which starts before
// a call is even made, and at the first unusual item hands what it has to the walk.
import type { Holder } from "../protocol/hooks.js";
import { sendItems } from "../sources/items.js";
import { Feed } from "./feed.js";
import type { Reduction } from "./reduction.js";

/** The options of a call that a lane can serve, as bits. */
export const OF = 1;
export const KEY = 2;
export const LAST = 4;
export const SKIP = 8;
/** Any other options, whether they are valid or not. */
export const UNUSUAL = 16;
/** It includes `UNUSUAL`, for every lane that does not look for it. */
export const POPULATION = 0x110;

/** Where a lane has stopped: at an unusual item, whose selector it has called, or with no item. */
export class Stop {
  /** Items, after `of`, that have the same result as all those before the stop. */
  readonly kept: [value: unknown, key: unknown, position: number][] = [];
  /** How many items those stand for, where that matters. */
  count = 0;

  /** `position` is -1 where every item has been read. */
  constructor(
    readonly position: number,
    readonly item?: unknown,
    readonly selected?: unknown,
  ) {}

  /** Keeps an item, unless its position is negative. */
  keep(value: unknown, key: unknown, position: number): this {
    if (position >= 0) this.kept.push([value, key, position]);
    return this;
  }
}

/** Sums up some options. A lane has no use for `default`, since it answers for no empty source. */
export function laneOptions(options: unknown): number {
  if (typeof options !== "object" || options === null) return UNUSUAL;
  let bits = -1;
  for (const name in options) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: in `for…in`, engines answer this form at once
    if (!Object.prototype.hasOwnProperty.call(options, name)) return UNUSUAL;
    const value = (options as Holder)[name];
    if (bits < 0) bits = 0;
    if (name === "of" || name === "key") {
      if (typeof value !== "string" && typeof value !== "function" && !Number.isInteger(value)) {
        return UNUSUAL;
      }
      bits |= name === "of" ? OF : KEY;
    } else if (name === "missing" && value === "skip") bits |= SKIP;
    else if (name === "last" && value === true) bits |= LAST;
    else if (name === "population" && value === true) bits |= POPULATION;
    else if (name !== "default") return UNUSUAL;
  }
  return bits < 0 || (bits & OF && bits & KEY) || options.constructor !== Object ? UNUSUAL : bits;
}

/** Walks the rest of an array, after a lane has stopped. */
export function resume(
  reduction: Reduction,
  array: readonly unknown[],
  options: unknown,
  { kept, count, position, item, selected }: Stop,
): unknown {
  const call = reduction.read(reduction, [array, options]);
  const feed = new Feed(call);
  for (const entry of kept) feed.addKeyed(...entry);
  feed.accumulator.recount?.(count);
  if (position >= 0) {
    feed.addSelected(item, selected, position);
    sendItems(feed, array, position + 1);
  }
  return feed.result();
}
