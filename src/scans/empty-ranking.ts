import { DECLINE } from "../protocol/symbols.js";
import type { Query } from "./query.js";

/** A ranking of no items reads none, and closes the source's iterator. */
export function emptyRanking(items: unknown, { n }: Query): unknown {
  if (n !== 0) return DECLINE;
  (items as Iterable<unknown>)[Symbol.iterator]().return?.();
  return [];
}
