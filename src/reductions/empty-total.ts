import type { Call } from "../engine/reduction.js";
import { elementOf } from "../kernels/element.js";

/** The sum or product of no item: the identity, in the source's own type. */
export function emptyTotal({ source, of }: Call, identity: 0 | 1): number | bigint {
  return of === undefined && elementOf(source)?.big ? BigInt(identity) : identity;
}
