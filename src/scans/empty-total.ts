import { elementOf } from "../kernels/element.js";
import type { Query } from "./query.js";

/** The sum or product of no item: the default, else the identity in the source's own type. */
export function emptyTotal({ fallback, source, of }: Query, identity: 0 | 1): unknown {
  if (fallback) return fallback[0];
  return !of && elementOf(source)?.big ? BigInt(identity) : identity;
}
