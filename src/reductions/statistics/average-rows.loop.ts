// The build makes 10 copies of this loop, for hot names.
import type { Stop } from "../../engine/lane.js";
import type { Holder } from "../../protocol/hooks.js";
import { settleQuotient } from "../../values/settle.js";
import { stopWithSum } from "./stop.js";

/**
 * The mean of a property, for as long as it is a number and two doubles hold the sum exactly. It is
 * `addRows` without the options and with its helpers written out, which takes three fifths of the time.
 */
export function averageRows(rows: readonly unknown[], name: string): number | Stop {
  let high = 0;
  let low = 0;
  let count = 0;
  for (; count < rows.length; count++) {
    const row = rows[count];
    if (row === null || row === undefined)
      return stopWithSum(count, row, undefined, count, high, low);
    const term = (row as Holder)[name];
    if (typeof term !== "number") return stopWithSum(count, row, term, count, high, low);
    const sum = high + term;
    const taken = sum - high;
    const error = high - (sum - taken) + (term - taken);
    const rest = low + error;
    if (rest - low !== error || rest - error !== low)
      return stopWithSum(count, row, term, count, high, low);
    high = sum;
    low = rest;
  }
  const mean = settleQuotient(high, low, 0, count);
  return mean === mean ? mean : stopWithSum(-1, undefined, undefined, count, high, low);
}
