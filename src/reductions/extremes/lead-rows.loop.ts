// The build makes 10 copies of this loop, for hot selectors.
import { KEY, LAST, SKIP, Stop } from "../../engine/lane.js";
import { itemAt, keyOf, lengthNow } from "../../sources/v8/rows.js";
import type { Storage } from "../../sources/v8/storage.js";
import { plainTimeOf, type Selector } from "../../values/keys.js";
import { conclude, HIGH, LOW } from "./goal.js";

/**
 * Follows an array's leaders for as long as its keys are all numbers, or all dates. `first` has the
 * first item and its key, if another loop has read those.
 */
export function leadRows(
  array: readonly unknown[],
  storage: Storage,
  selector: Selector,
  goal: number,
  first: Stop | undefined,
): unknown {
  const isFunction = typeof selector === "function";
  const seeksLow = (goal & LOW) !== 0;
  const seeksHigh = (goal & HIGH) !== 0;
  const last = (goal & LAST) !== 0;
  // A key between these two changes nothing, and at first there is none.
  let low = seeksLow ? NaN : -Infinity;
  let high = seeksHigh ? NaN : Infinity;
  let lowItem: unknown;
  let highItem: unknown;
  let lowAt = -1;
  let highAt = -1;
  let isDate = false;
  let stop: Stop | undefined;
  let lowDate: unknown;
  let highDate: unknown;
  for (
    let position = 0;
    position < lengthNow(array, storage) || (first !== undefined && position === 0);
    position++
  ) {
    const isRead = first !== undefined && position === 0;
    const item = isRead ? first.item : itemAt(array, position, storage);
    const key = isRead ? first.selected : keyOf(item, selector, isFunction);
    let rank = NaN;
    if (typeof key === "number") {
      if (isDate === false) rank = key;
    } else if (isDate === true || lowAt + highAt === -2) {
      rank = plainTimeOf(key);
      if (rank === rank) isDate = true;
    }
    if (rank > low && rank < high) continue;
    if (rank !== rank) {
      if (goal & SKIP && (key == null || key !== key)) continue;
      stop = new Stop(position, item, key);
      break;
    }
    if (seeksLow === true && !(last === true ? rank > low : rank >= low)) {
      low = rank;
      lowItem = item;
      lowAt = position;
      if (isDate === true) lowDate = key;
    }
    if (seeksHigh === true && !(last === true ? rank < high : rank <= high)) {
      high = rank;
      highItem = item;
      highAt = position;
      if (isDate === true) highDate = key;
    }
  }
  // The commonest answer, before any number is boxed.
  if (stop === undefined && goal === (HIGH | KEY) && highAt >= 0) return highItem;
  if (stop === undefined && goal === (LOW | KEY) && lowAt >= 0) return lowItem;
  return conclude(goal, stop, lowItem, lowDate ?? low, lowAt, highItem, highDate ?? high, highAt);
}
