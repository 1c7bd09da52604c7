import type { Site } from "../errors.js";
import type { Element } from "../kernels/element.js";
import type { Hook } from "../protocol/hooks.js";
import { type DECLINE, protocol } from "../protocol/symbols.js";
import type { ReductionName } from "../protocol/types.js";
import type { Block } from "../sources/block.js";
import type { BlockRequest } from "../sources/sink.js";
import type { ListedKey } from "../values/key-list.js";
import type { Selector } from "../values/keys.js";
import type { Missing, Placing } from "../values/missing.js";
import type { Comparator } from "../values/order.js";

/** The result of an accumulator that has had no item. The engine then applies `default`. */
export const EMPTY: unique symbol = /* @__PURE__ */ Symbol("empty");

/**
 * One reduction's rule. The engine has applied `of`, `key`, `missing` and `initial`, and has set the
 * call's position for errors. Positions rise, unless the reduction `takesAnyOrder`.
 */
export interface Accumulator {
  /** Takes an item after `of`, with its key. Returns true once no later item can matter. */
  add(value: unknown, key: unknown, position: number): unknown;
  /** Takes an item whose key is NaN or the like, or is to be placed. Without this method, `add` does. */
  addUnordered?(value: unknown, position: number): void;
  /**
   * Takes many items at once, and returns as `add` does, or `DECLINE` to get them one by one. Every
   * ordered key so far has been of the block's kind. It has an item, as a NaN that is no gap is.
   */
  addBlock?(block: Block): boolean | typeof DECLINE;
  /** Is told how many items the few that a lane has handed over stand for. */
  recount?(count: number): void;
  /** Is given a slower way to the answer, and so may take blocks by a way that can leave it open. */
  mayEstimate?(again: () => unknown): void;
  /**
   * Gives its oldest item back, for a window. After false it is of no more use, and the window
   * starts over with another, as it does without this method.
   */
  remove?(value: unknown, position: number): boolean;
  /** The answer so far, or `EMPTY`. It may be asked at any time. */
  result(): unknown;
}

/** All that tells one reduction from another. */
export interface Definition {
  readonly name: ReductionName;
  /** Tells the source from the other arguments, and checks those. */
  readonly read: (reduction: Reduction, args: readonly unknown[]) => Call;
  /** The library's options that it takes. */
  readonly options: readonly string[];
  /** Whether `missing` may also be "first" or "last". */
  readonly placesMissing?: boolean;
  readonly start: (call: Call) => Accumulator;
  /** The answer for no item and no `default`. Without it, that is an `EmptyError`. */
  readonly whenEmpty?: (call: Call) => unknown;

  /** A faster way through an array than item by item, as `inBlocks` is. It may `DECLINE`. */
  readonly ofArray?: (array: readonly unknown[], call: Call) => unknown;
  /** The blocks that its accumulator takes: of numbers, or of dates and text too. */
  readonly blocks?: "numbers" | "keys";
  /** The WebAssembly module that reads those, for `explain`. */
  readonly kernels?: string;
  /** Whether it reads this typed array, where it does not read all. */
  readonly fitsKernel?: (element: Element, count: number) => boolean;
  /**
   * The answer for a source that is one block of doubles, where an accumulator would cost more
   * than the items do. Undefined for anything unusual, and then the accumulator gets that block.
   */
  readonly ofBlock?: (block: Block, call: Call) => unknown;
  /** Whether it holds every item, so that any array may as well be one block, which it may reorder. */
  readonly holdsAll?: boolean;
  /** Whether it may get its blocks in any order, as suits the source's memory. */
  readonly takesAnyOrder?: boolean;
  /** Whether an item may end it, so that no callback may run ahead. */
  readonly stopsEarly?: boolean;
  /** Whether it never looks at an item, and so may be given a promise. */
  readonly ignoresItems?: boolean;
  /** The answer where no item need be read, and else undefined. */
  readonly withoutItems?: (items: Iterable<unknown>, call: Call) => unknown;

  /** The options that the engine can apply to the answer of a hook that does not accept them. */
  readonly appliedAfterHook?: readonly string[];
  /** Throws for a hook's answer that will not do. */
  readonly checkAnswer?: (answer: unknown, call: Call) => void;
  /** The items that have a hook's answer as their result, if not just itself; or why none do. */
  readonly itemsOfAnswer?: (answer: unknown, call: Call) => unknown[] | string;
  /** Its hook, where that is asked in another form than the call has. */
  readonly ownHook?: (call: Call) => Hook | undefined;
  /** Throws for a source that is about to be scanned, and must not be. */
  readonly checkSource?: (call: Call) => void;
  /** What serves a source that has no hook of this name, but has the one that it `needs`. */
  readonly otherHook?: { readonly needs: ReductionName; find(call: Call): Hook | undefined };
}

export interface Reduction extends Definition {
  /** The symbols of its hook, and of the one that `otherHook` needs. */
  readonly symbol: symbol;
  readonly otherSymbol: symbol | undefined;
  /** Its options, as a sum of `OPTION_BITS`. */
  readonly takes: number;
}

/** The library's options. Any other name may be a collection's own. */
export const OPTION_BITS = {
  of: 1,
  key: 2,
  compare: 4,
  last: 8,
  reverse: 16,
  missing: 32,
  default: 64,
  initial: 128,
} as const;

/** Gives every reduction the same fields in the same order, which makes them faster to read. */
export function define(definition: Definition): Reduction {
  const { name, options, otherHook } = definition;
  const bits: Readonly<Record<string, number>> = OPTION_BITS;
  return {
    name,
    options,
    otherHook,
    symbol: protocol[name],
    otherSymbol: otherHook && protocol[otherHook.needs],
    takes: options.reduce((takes, option) => takes | (bits[option] ?? 0), 0),
    read: definition.read,
    placesMissing: definition.placesMissing,
    start: definition.start,
    ownHook: definition.ownHook,
    checkSource: definition.checkSource,
    whenEmpty: definition.whenEmpty,
    ofArray: definition.ofArray,
    blocks: definition.blocks,
    kernels: definition.kernels,
    fitsKernel: definition.fitsKernel,
    ofBlock: definition.ofBlock,
    holdsAll: definition.holdsAll,
    takesAnyOrder: definition.takesAnyOrder,
    stopsEarly: definition.stopsEarly,
    ignoresItems: definition.ignoresItems,
    withoutItems: definition.withoutItems,
    appliedAfterHook: definition.appliedAfterHook,
    checkAnswer: definition.checkAnswer,
    itemsOfAnswer: definition.itemsOfAnswer,
  };
}

/** One call of a reduction, with its options checked. */
export interface Call extends Site, BlockRequest {
  readonly name: ReductionName;
  /** That of the item at hand, for errors. It is -1 before the first item and after the last. */
  position: number;
  readonly reduction: Reduction;
  readonly source: unknown;
  /** The `n` of `nsmallest` and `nlargest`. */
  readonly n: number | undefined;
  /** The `p` of `quantile` and `median`. */
  p: number | readonly number[] | undefined;
  /** The options as they were given, for a hook. */
  readonly options: Readonly<Record<string, unknown>> | undefined;
  /** Whether one of them is not the library's. */
  readonly hasOtherOptions: boolean;
  /** The arguments, where they are the items, or may have been meant to be. */
  items: readonly unknown[] | undefined;
  readonly of: Selector | undefined;
  /** `key`, unless it is a list. */
  readonly key: Selector | undefined;
  /** With a list, the key of an item is an array: for each entry, its value or a `GAP`. */
  readonly keys: readonly ListedKey[] | undefined;
  readonly compare: Comparator | undefined;
  readonly last: boolean;
  readonly reverse: boolean;
  readonly missing: Missing | Placing | undefined;
  readonly initial: unknown;
  /** `default` counts by its presence, so it is `EMPTY` where none is given. */
  readonly fallback: unknown;
}
