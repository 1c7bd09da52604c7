// The two commonest short calls have loops of their own, which take a third less time than `leadRows`.
import { LAST, SKIP, Stop } from "../../engine/lane.js";
import { HIGH, LOW, POSITION } from "./goal.js";

/** The first row with the greatest key times `direction`, for as long as the keys are numbers. */
export function leadFew(
  rows: readonly unknown[],
  key: (row: unknown) => unknown,
  direction: number,
): unknown {
  const sign = direction * 1;
  let best = NaN;
  let bestRow: unknown;
  let bestAt = -1;
  for (let position = 0; position < rows.length; position++) {
    const row = rows[position];
    const rank = key(row);
    if (typeof rank !== "number" || rank !== rank) {
      return new Stop(position, row, rank).keep(bestRow, best * sign, bestAt);
    }
    if (rank * sign <= best) continue;
    best = rank * sign;
    bestRow = row;
    bestAt = position;
  }
  return bestRow;
}

/** The answer for arguments that are all numbers, and else undefined. `this` is the goal. */
export function leadArguments(this: number, ...items: unknown[]): unknown {
  const last = (this & LAST) !== 0;
  // A number between these two changes nothing, and at first there is none.
  let low = this & LOW ? NaN : -Infinity;
  let high = this & HIGH ? NaN : Infinity;
  let at = -1;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item === "number" && item > low && item < high) continue;
    if (typeof item !== "number" || item !== item) {
      if (this & SKIP && (item == null || item !== item)) continue;
      return undefined;
    }
    if (this & LOW && !(last ? item > low : item >= low)) {
      low = item;
      at = i;
    }
    if (this & HIGH && !(last ? item < high : item <= high)) {
      high = item;
      at = i;
    }
  }
  if (at < 0) return undefined;
  if (this & POSITION) return at;
  return this & LOW ? (this & HIGH ? [low, high] : low) : high;
}
