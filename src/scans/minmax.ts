import { type Order, orderBy } from "../values/order.js";
import { ExtremeFold } from "./extreme.js";
import type { Fold, Query } from "./query.js";
import { screen } from "./screen.js";

interface Entry {
  readonly value: unknown;
  readonly key: unknown;
  readonly position: number;
}

/** The rule of `minmax`. Items go in pairs, so that two of them cost three comparisons. */
export class MinmaxFold implements Fold {
  private readonly least: ExtremeFold;
  private readonly greatest: ExtremeFold;
  private readonly order: Order;
  private found = false;
  private waiting: Entry | undefined;

  constructor(private readonly query: Query) {
    this.order = orderBy(query.compare);
    this.least = new ExtremeFold(query, -1);
    this.greatest = new ExtremeFold(query, 1);
  }

  take(value: unknown, key: unknown): boolean {
    const { query, waiting } = this;
    const standing = screen(key, query);
    this.found ||= standing !== "skipped";
    if (standing === "unordered") {
      this.least.take(value, key, standing);
      this.greatest.take(value, key, standing);
    } else if (standing === "ordered") {
      const entry = { value, key, position: query.position };
      this.waiting = waiting ? undefined : entry;
      if (waiting) {
        const sign = this.order(key, waiting.key, query);
        const tied = query.last ? entry : waiting;
        if (sign === 0) this.offer(tied, tied);
        else if (sign < 0) this.offer(entry, waiting);
        else this.offer(waiting, entry);
      }
    }
    return false;
  }

  result(): unknown {
    const { least, greatest, waiting } = this;
    if (waiting) this.offer(waiting, waiting);
    // Without an item, this is the default or the error.
    return this.found ? [least.result(), greatest.result()] : least.result();
  }

  private offer(low: Entry, high: Entry): void {
    this.query.position = low.position;
    this.least.take(low.value, low.key, "ordered");
    this.query.position = high.position;
    this.greatest.take(high.value, high.key, "ordered");
  }
}
