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
  private waiting: Entry | undefined;

  constructor(private readonly query: Query) {
    this.least = new ExtremeFold(query, -1);
    this.greatest = new ExtremeFold(query, 1);
  }

  take(value: unknown, key: unknown): boolean {
    const { query, waiting } = this;
    const standing = screen(key, query);
    if (standing === "unordered") {
      this.least.offerUnordered(value);
      this.greatest.offerUnordered(value);
    } else if (standing === "ordered") {
      const entry = { value, key, position: query.position };
      this.waiting = waiting ? undefined : entry;
      if (waiting) {
        const sign = this.least.order(key, waiting.key, query);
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
    return least.found ? [least.result(), greatest.result()] : least.result();
  }

  private offer(low: Entry, high: Entry): void {
    this.query.position = low.position;
    this.least.offer(low.value, low.key);
    this.query.position = high.position;
    this.greatest.offer(high.value, high.key);
  }
}
