// A period that is a sequence may be too long to list, but it knows the few items that decide.
import { protocol } from "../../protocol/symbols.js";
import { delegate, type SequenceOptions } from "../delegate.js";
import { type Ranking, ranker } from "../ranker.js";
import { Sequence } from "../sequence.js";
import { take } from "../take.js";

/** As `leaders`, but no more than the first `n` items need; undefined where the period must be listed. */
export function knownLeaders(
  name: Ranking,
  n: number,
  period: Iterable<unknown>,
  { of, key, compare }: SequenceOptions,
): unknown[] | undefined {
  if (!(period instanceof Sequence) || (of ?? key ?? compare) !== undefined) return undefined;
  // Nothing is skipped, so `sorted` is refused whichever item leads.
  if (name === "sorted") return take(period, 1);
  const best = delegate<unknown[]>(ranker(name, 1), period, {});
  // Only 0 and -0 tie and can be told apart.
  if (best[0] !== 0) return best;
  return delegate<unknown[]>(ranker(name, n), period, {}).filter((item) => item === 0);
}

/** A few terms whose endless sum or product settles as the period's does; undefined where it must be listed. */
export function knownTerms(
  name: "sum" | "product",
  period: Iterable<unknown>,
  { of, initial = 1 }: SequenceOptions,
): unknown[] | undefined {
  if (!(period instanceof Sequence) || of !== undefined) return undefined;
  const head = take(period, 2);
  // Where the first two bigints are equal, all are.
  if (typeof head[0] === "bigint") return period.has(0n) ? [...head, 0n] : head;
  const [least, greatest] = period[protocol.minmax]({});
  // A zero gives NaN after an overflow, and takes the sign of the other factors.
  const staysZero = head[0] === 0 && least === 0 && greatest > 0;
  const orderMatters = name === "product" && !staysZero && (!initial || period.has(0));
  return orderMatters ? undefined : [least, greatest];
}
