// Quantiles of doubles, which are reordered on the way.
import { bracketRanks } from "../../kernels/bracket.js";
import { hasNaN, select, selectRanks, sortFew } from "../../kernels/select.js";
import { between, type Method, placeOf, quantilesOf } from "../../values/place.js";

/** A quantile for each `p`, of one double or more. Undefined if one of those is NaN. */
export function quantilesAmong(
  doubles: Float64Array,
  count: number,
  ps: readonly number[],
  method: Method,
): unknown[] | undefined {
  if (!sortFew(doubles, count)) {
    const ranks = ranksOf(ps, count);
    const items = bracketRanks(doubles, count, ranks);
    if (items) return quantilesOf(ps, method, count, (rank) => items[ranks.indexOf(rank)]);
    if (hasNaN(doubles, count)) return undefined;
    selectRanks(doubles, count, ranks);
  } else if (hasNaN(doubles, count)) return undefined;
  return quantilesOf(ps, method, count, (rank) => doubles[rank]);
}

/** The same for the median of a few, in fewer steps. It is NaN if one of them is. */
export function medianOf(doubles: Float64Array, count: number): number {
  if (hasNaN(doubles, count)) return NaN;
  const middle = count >> 1;
  select(doubles, 0, count, middle);
  if (count % 2 === 1) return doubles[middle] + 0;
  select(doubles, 0, middle, middle - 1);
  return between(doubles[middle - 1], doubles[middle], 1, 2);
}

/** The ranks of the items that decide, ascending. */
function ranksOf(ps: readonly number[], count: number): number[] {
  const ranks: number[] = [];
  let isAscending = true;
  for (const p of ps) {
    const { index, part } = placeOf(p, count);
    if (ranks.length > 0 && index < ranks[ranks.length - 1]) isAscending = false;
    ranks.push(index);
    if (part > 0) ranks.push(index + 1);
  }
  return isAscending ? ranks : ranks.sort((a, b) => a - b);
}
