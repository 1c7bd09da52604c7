import { checkCollected } from "../errors.js";
import type { HookOptions, Hooks } from "../protocol/register.js";
import { DECLINE } from "../protocol/symbols.js";
import { compare } from "../reductions/compare.js";
import { isPresent } from "../values/missing.js";
import type { Direction } from "../values/order.js";
import { blankOf, ranksAsWithLessThan } from "./foreign-order.js";

type Entry = readonly [key: unknown, value: unknown];

interface Tree {
  readonly size: number;
  readonly _compare: unknown;
  minKey(): unknown;
  maxKey(): unknown;
  entries(): Iterable<Entry>;
  entriesReversed(): Iterable<Entry>;
}

/**
 * Hooks for the `BTree` of sorted-btree, whose items are `[key, value]` entries. `min`, `max`,
 * `minmax`, `nsmallest` and `nlargest` cost O(log n + result), also with `of: 0` or `key: 0`,
 * where the tree's order is the one asked for. `len` is the tree's `size`.
 *
 * @example
 * register(BTree, sortedBtree);
 * const tree = new BTree([[1, "a"], [2, "b"]]);
 * max(tree as typeof tree & Iterable<[number, string]>); // [2, "b"]
 */
export const sortedBtree: Hooks<Tree> = {
  // Keys are distinct, so `last` changes nothing.
  accepts: ["of", "key", "compare", "last", "missing"],
  min: (tree, options) => first(leaders("min", tree, 1, -1, options)),
  max: (tree, options) => first(leaders("max", tree, 1, 1, options)),
  nsmallest: (tree, n, options) => leaders("nsmallest", tree, n, -1, options),
  nlargest: (tree, n, options) => leaders("nlargest", tree, n, 1, options),
  len: (tree) => tree.size,
};

function first(items: unknown[] | typeof DECLINE): unknown {
  return items === DECLINE ? items : items[0];
}

/** The `n` items nearest to one end. */
function leaders(
  name: string,
  tree: Tree,
  n: number,
  direction: Direction,
  options: HookOptions,
): unknown[] | typeof DECLINE {
  if (tree.size === 0) return [];
  const isPlaced = placement(name, tree, options);
  if (!isPlaced) return DECLINE;
  checkCollected(name, Math.min(n, tree.size));
  const items: unknown[] = [];
  for (const entry of direction < 0 ? tree.entries() : tree.entriesReversed()) {
    if (!isPlaced(entry[0])) return DECLINE;
    if (items.push(options.of === 0 ? entry[0] : entry) >= n) break;
  }
  return items;
}

/**
 * Gives the test of whether a key stands in the tree where the call would rank it, or undefined
 * if that cannot be known of any key.
 */
function placement(
  name: string,
  tree: Tree,
  { of, key, compare: asked, missing }: HookOptions,
): ((key: unknown) => boolean) | undefined {
  const byKey = (of === 0 && key === undefined) || (key === 0 && of === undefined);
  if (!byKey && (of !== undefined || key !== undefined)) return undefined;
  // `entriesReversed` takes a greatest key of undefined for an empty tree, and a hook cannot
  // return one.
  const [low, high] = [tree.minKey(), tree.maxKey()];
  if (low === undefined || high === undefined) return undefined;
  if (asked) return byKey && !missing && asked === tree._compare ? () => true : undefined;
  if (tree._compare === compare) {
    // The natural order keeps NaN and its like at the top.
    return isPresent(high, "skip", { name }) ? () => true : undefined;
  }
  if (tree._compare !== blankOf(tree)._compare) return undefined;
  // The default order groups keys by type, with NaN, null and invalid dates first in their groups.
  // So the two ends vouch for all that lies between, but for the order of strings.
  if (typeof low !== typeof high) return undefined;
  const isUniform = typeof low === "string" || [low, high].every(ranksAsWithLessThan);
  return isUniform ? ranksAsWithLessThan : undefined;
}
