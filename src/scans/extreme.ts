import { EmptyError, fail } from "../errors.js";
import type { Direction } from "../kernels/extremes.js";
import { type Order, orderBy } from "../values/order.js";
import type { Fold, Query } from "./query.js";
import { screen } from "./screen.js";

/** The rule of `min` and `max`, and with `wantsPosition` of `argmin` and `argmax`. */
export class ExtremeFold implements Fold {
  readonly order: Order;
  /** Whether any item has taken part. */
  found = false;
  /** The best ordered item so far. It is compared with the rest even after a NaN has won. */
  private ordered = false;
  private best: unknown;
  private bestKey: unknown;
  private unordered: [unknown] | undefined;

  constructor(
    private readonly query: Query,
    private readonly direction: Direction,
    private readonly wantsPosition: boolean = false,
  ) {
    this.order = orderBy(query.compare);
  }

  take(value: unknown, key: unknown): boolean {
    const standing = screen(key, this.query);
    if (standing === "ordered") this.offer(value, key);
    else if (standing === "unordered") this.offerUnordered(value);
    return false;
  }

  offer(value: unknown, key: unknown): void {
    const { query } = this;
    if (this.ordered) {
      const lead = this.order(key, this.bestKey, query) * this.direction;
      if (query.last ? lead < 0 : lead <= 0) return;
    }
    this.found = this.ordered = true;
    this.best = this.wantsPosition ? query.position : value;
    this.bestKey = key;
  }

  offerUnordered(value: unknown): void {
    if (this.unordered && !this.query.last) return;
    this.found = true;
    this.unordered = [this.wantsPosition ? this.query.position : value];
  }

  result(): unknown {
    if (this.unordered) return this.unordered[0];
    if (this.found) return this.best;
    const { query } = this;
    if (query.fallback) return query.fallback[0];
    const cause = `the source is empty${query.missing === "skip" ? ", missing values aside" : ""}`;
    return fail(query, cause, "give a { default } for that case", EmptyError);
  }
}
