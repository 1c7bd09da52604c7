import type { Selector } from "./keys.js";
import { type Comparator, type Direction, type Order, orderBy } from "./order.js";

/** One entry of a list of keys. */
export interface ListedKey {
  readonly key: Selector;
  /** -1 with `reverse`. */
  readonly sign: Direction;
  readonly compare: Comparator | undefined;
}

/** Stands among an item's keys for one that is missing, and neither skipped nor an error. */
export const GAP: unique symbol = /* @__PURE__ */ Symbol("gap");

/**
 * The order of two items' keys, one for each entry, from left to right. Gaps tie with each other,
 * and lie at the end `gaps` whichever way their entry goes.
 */
export function orderByList(list: readonly ListedKey[], gaps: Direction): Order {
  const orders = list.map(({ compare }) => orderBy(compare));
  return (left, right, site) => {
    for (let i = 0; i < list.length; i++) {
      const a = (left as unknown[])[i];
      const b = (right as unknown[])[i];
      if (a === GAP || b === GAP) {
        if (a !== b) return a === GAP ? gaps : -gaps;
      } else {
        const sign = orders[i](a, b, site);
        if (sign !== 0) return sign * list[i].sign;
      }
    }
    return 0;
  };
}
