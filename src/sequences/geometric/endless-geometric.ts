import { unwrap } from "../../values/proxies.js";
import type { End } from "../delegate.js";
import { Endless } from "../endless.js";
import { printCall } from "../printable.js";
import type { Powers } from "./powers.js";

/** What `geometric` returns without a count. It answers as real numbers would. */
export class EndlessGeometric<T extends number | bigint = number> extends Endless<T> {
  readonly #powers: Powers<T>;

  /** @internal */
  constructor(powers: Powers<T>) {
    super();
    this.#powers = powers;
    Object.freeze(this);
  }

  /**
   * Whether an item is `=== value`, by bisection. No item underflows to 0 or overflows.
   *
   * @example
   * geometric(1, 0.5).has(0); // false
   */
  has(value: T): boolean {
    const isArtefact = value === 0 || value === Infinity || value === -Infinity;
    return (this.repeats() || !isArtefact) && unwrap(this).#powers.has(value, Infinity);
  }

  toString(): string {
    return printCall("geometric", [unwrap(this).#powers.first, unwrap(this).#powers.ratio]);
  }

  protected item(position: number): T {
    return unwrap(this).#powers.item(position);
  }

  protected repeats(): boolean {
    return unwrap(this).#powers.repeats;
  }

  protected reaches(end: End): boolean {
    return unwrap(this).#powers.startsAt(end);
  }

  protected limit(): T | undefined {
    const { first, ratio, shrinks } = unwrap(this).#powers;
    // Bigints that shrink also repeat, so these are numbers.
    return shrinks ? ((Number(first) / (1 - Number(ratio))) as T) : undefined;
  }

  protected lastTie(_name: string, position: number): number {
    return position;
  }
}
