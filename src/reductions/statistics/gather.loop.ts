// The build makes 10 copies of this loop, for hot selectors.
import type { Stop } from "../../engine/lane.js";
import { itemAt, keyOf, lengthNow } from "../../sources/v8/rows.js";
import type { Storage } from "../../sources/v8/storage.js";
import type { Selector } from "../../values/keys.js";
import { stopAt } from "./stop.js";

/** Copies the terms of an array, for as long as they are numbers or skipped. Returns their count. */
export function gather(
  rows: readonly unknown[],
  storage: Storage,
  selector: Selector,
  skips: boolean,
  doubles: Float64Array,
): number | Stop {
  const isFunction = typeof selector === "function";
  let count = 0;
  for (let position = 0; position < lengthNow(rows, storage); position++) {
    const row = itemAt(rows, position, storage);
    const term = keyOf(row, selector, isFunction);
    // A callback may make the array longer.
    if (typeof term === "number" && term === term && count < doubles.length)
      doubles[count++] = term;
    else if (!skips || (term != null && term === term)) return stopAt(position, row, term, count);
  }
  return count;
}
