import { LAST, SKIP, Stop } from "../../engine/lane.js";
import { itemAt, keyOf, lengthNow } from "../../sources/v8/rows.js";
import type { Storage } from "../../sources/v8/storage.js";
import type { Selector } from "../../values/keys.js";
import { ranksByUnits } from "../../values/strings.js";
import { conclude, HIGH, LOW } from "./goal.js";

/**
 * Follows an array's leaders from its first key on, for as long as the keys are text. `<` does the
 * work, so a leader must be a string that it ranks rightly.
 */
export function leadTexts(
  array: readonly unknown[],
  storage: Storage,
  selector: Selector | undefined,
  goal: number,
  firstAt: number,
  firstItem: unknown,
  firstKey: string,
): unknown {
  const isFunction = typeof selector === "function";
  const seeksLow = (goal & LOW) !== 0;
  const seeksHigh = (goal & HIGH) !== 0;
  const last = (goal & LAST) !== 0;
  let position = firstAt;
  let item = firstItem;
  let key: unknown = firstKey;
  let low = "";
  let high = "";
  let lowItem: unknown;
  let highItem: unknown;
  let lowAt = -1;
  let highAt = -1;
  let stop: Stop | undefined;
  for (;;) {
    let fits = typeof key === "string" || (goal & SKIP && (key == null || key !== key));
    if (typeof key === "string") {
      const isLow = seeksLow && (lowAt < 0 || (last ? key <= low : key < low));
      const isHigh = seeksHigh && (highAt < 0 || (last ? key >= high : key > high));
      fits = !(isLow || isHigh) || ranksByUnits(key);
      if (fits && isLow) {
        low = key;
        lowItem = item;
        lowAt = position;
      }
      if (fits && isHigh) {
        high = key;
        highItem = item;
        highAt = position;
      }
    }
    if (!fits) stop = new Stop(position, item, key);
    if (!fits || ++position >= lengthNow(array, storage)) break;
    item = itemAt(array, position, storage);
    key = selector === undefined ? item : keyOf(item, selector, isFunction);
  }
  return conclude(goal, stop, lowItem, low, lowAt, highItem, high, highAt);
}
