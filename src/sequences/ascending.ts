import { checkCollected } from "../errors.js";
import { protocol } from "../protocol/symbols.js";
import { unwrap } from "../values/proxies.js";
import { toNumber } from "./positions.js";
import { Sequence } from "./sequence.js";
import { take } from "./take.js";

/** A sequence in which each item is above the one before, so that it needs no sorting. */
export abstract class Ascending<T extends number | bigint> extends Sequence<T> {
  static override readonly [protocol.accepts]: readonly string[] = [
    "last",
    "missing",
    "missing:place",
    "reverse",
  ];

  /** The items, greatest first. */
  protected abstract descending(): Iterable<T>;

  [protocol.argmin](): number | undefined {
    return this.count() > 0n ? 0 : undefined;
  }

  [protocol.argmax](): number | undefined {
    return this.count() > 0n ? toNumber("argmax", "position", this.count() - 1n) : undefined;
  }

  [protocol.sorted]({ reverse = false }: { readonly reverse?: boolean }): T[] {
    return unwrap(this).#take("sorted", Infinity, reverse ? this.descending() : this);
  }

  [protocol.nsmallest](n: number): T[] {
    return unwrap(this).#take("nsmallest", n, this);
  }

  [protocol.nlargest](n: number): T[] {
    return unwrap(this).#take("nlargest", n, this.descending());
  }

  #take(name: string, n: number, items: Iterable<T>): T[] {
    checkCollected(name, Math.min(n, Number(this.count())));
    return take(items, n);
  }
}
