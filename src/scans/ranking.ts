import { checkCollected } from "../errors.js";
import { type Order, orderBy } from "../values/order.js";
import { checkCollectable } from "./collectable.js";
import type { Fold, Query } from "./query.js";
import { screen } from "./screen.js";

/** How many items a ranking collects before it cuts them back to `limit`. */
export function capacityFor(limit: number): number {
  // A sort costs too much to run for every few items.
  return 2 * limit + 16;
}

/**
 * The rule of `sorted`, and with a `limit` of `nsmallest` and `nlargest`.
 *
 * Items collect until there are twice the limit. Then they are sorted and cut back, and the last
 * key that stays is a bar which later items must clear. That is O(n log limit) on any input.
 */
export class RankingFold implements Fold {
  private readonly order: Order;
  /** Whether the items that are dropped would otherwise be freed. */
  private readonly streamed: boolean;
  private values: unknown[] = [];
  /** Filled only with a `key` option: otherwise the values are their own keys. */
  private keys: unknown[] = [];
  /** For errors: the source's positions of the last values, from the first that is not its index. */
  private positions: number[] = [];
  private readonly unordered: unknown[] = [];
  /** The key that an item must beat, once there is one. */
  bar: [unknown] | undefined;

  constructor(
    private readonly query: Query,
    private readonly sign: -1 | 1,
    private readonly limit: number = Infinity,
  ) {
    if (query.missing !== "skip") checkCollectable(query.name, query.source, limit);
    this.order = orderBy(query.compare);
    this.streamed = limit < Infinity && !Array.isArray(query.source);
  }

  take(value: unknown, key: unknown): boolean {
    const { query, values, unordered, limit, bar } = this;
    const standing = screen(key, query);
    if (standing === "skipped") return false;
    if (standing === "unordered") {
      if (unordered.length < limit) unordered.push(value);
    } else if (!bar || this.order(key, bar[0], query) * this.sign < 0) {
      if (query.position !== values.length) this.positions.push(query.position);
      values.push(this.streamed ? detach(value) : value);
      if (query.key) this.keys.push(this.streamed ? detach(key) : key);
      if (values.length >= capacityFor(limit)) this.cut();
    }
    checkCollected(query.name, Math.min(values.length + unordered.length, limit));
    return false;
  }

  result(): unknown[] {
    const { values, unordered, limit } = this;
    const ranked = this.rank().map((index) => values[index]);
    return ranked.concat(unordered.slice(0, limit - ranked.length));
  }

  private cut(): void {
    const { values, query } = this;
    const keys = query.key ? this.keys : values;
    const kept = this.rank();
    this.positions = kept.map((index) => this.positionOf(index));
    this.values = kept.map((index) => values[index]);
    if (query.key) this.keys = kept.map((index) => keys[index]);
    this.bar = [keys[kept[kept.length - 1]]];
  }

  /** The indices of the best `limit` values, in order. The sort is stable. */
  private rank(): number[] {
    const { query, order, sign } = this;
    const keys = query.key ? this.keys : this.values;
    const indices = keys.map((_, index) => index);
    indices.sort((a, b) => {
      query.position = this.positionOf(Math.max(a, b));
      return order(keys[a], keys[b], query) * sign;
    });
    return indices.length > this.limit ? indices.slice(0, this.limit) : indices;
  }

  private positionOf(index: number): number {
    const first = this.values.length - this.positions.length;
    return index < first ? index : this.positions[index - first];
  }
}

/** A string cut from a longer one, as a line is from a chunk of a file, keeps all of that alive. */
function detach(value: unknown): unknown {
  return typeof value === "string" ? ` ${value}`.slice(1) : value;
}
