import { checkCollected } from "../errors.js";
import { DECLINE } from "../protocol/symbols.js";
import { knownLength } from "./known-length.js";
import type { Query } from "./query.js";

/** Settles a ranking whose size alone decides: one of no items, or one of too many. */
export function rankingBounds(items: unknown, { name, n = Infinity, missing }: Query): unknown {
  if (n === 0) {
    (items as Iterable<unknown>)[Symbol.iterator]().return?.();
    return [];
  }
  if (missing !== "skip") checkCollected(name, Math.min(n, knownLength(items) ?? 0));
  return DECLINE;
}
