// The build makes 10 copies of this loop, for hot selectors.
import { Stop } from "../../engine/lane.js";
import { itemAt, keyOf, lengthNow } from "../../sources/v8/rows.js";
import type { Storage } from "../../sources/v8/storage.js";
import { isExactSum, roundingError } from "../../values/exact-sum.js";
import type { Selector } from "../../values/keys.js";
import { settleQuotient } from "../../values/settle.js";

/** The sum or mean of an array's terms, for as long as they are numbers and two doubles hold it exactly. */
export function addRows(
  array: readonly unknown[],
  storage: Storage,
  selector: Selector,
  skips: boolean,
  averages: boolean,
): number | Stop {
  const isFunction = typeof selector === "function";
  let high = 0;
  let low = 0;
  // Small integers cost a fifth as much on their own. Any array's add up to less than 2^53.
  let whole = 0;
  let gaps = 0;
  let position = 0;
  let stop: Stop | undefined;
  for (; position < lengthNow(array, storage); position++) {
    const item = itemAt(array, position, storage);
    const term = keyOf(item, selector, isFunction);
    if (typeof term === "number") {
      if ((term << 11) >> 11 === term) {
        whole += term;
        continue;
      }
      const sum = high + term;
      const error = roundingError(high, term, sum);
      if (isExactSum(low, error)) {
        high = sum;
        low += error;
        continue;
      }
    }
    if (!skips || (term != null && term === term)) {
      stop = new Stop(position, item, term);
      break;
    }
    gaps++;
  }
  const count = position - gaps;
  if (stop === undefined && count > 0) {
    if (high === 0 && low === 0) return averages === true ? whole / count : whole;
    const sum = high + whole;
    const error = roundingError(high, whole, sum);
    if (isExactSum(low, error)) {
      const answer =
        averages === true ? settleQuotient(sum, low + error, 0, count) : sum + (low + error);
      if (answer === answer) return answer;
    }
  }
  stop ??= new Stop(-1);
  stop.count = count;
  return stop
    .keep(high, high, count - 1)
    .keep(low, low, count - 1)
    .keep(whole, whole, count - 1);
}
