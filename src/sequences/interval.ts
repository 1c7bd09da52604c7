import { fail, kindOf } from "../errors.js";
import { protocol } from "../protocol/symbols.js";
import { max, min } from "../reductions/extremes/min-max.js";
import { isUnordered, naturalOrder } from "../values/order.js";
import { unwrap } from "../values/proxies.js";
import { checkKind } from "./checks.js";
import { delegate } from "./delegate.js";
import { Printable, printCall } from "./printable.js";

const site = { name: "interval" };

/**
 * All values from `low` to `high`, both included: numbers, bigints, dates or anything else that is
 * ordered. `min`, `max`, `minmax`, `any` and `all` cost O(1). It is not iterable, so it has no
 * `sum` or `len`.
 *
 * @throws RangeError for a NaN or invalid bound, or if `low` is above `high`.
 * @throws TypeError for bounds that cannot be compared, or a number with a bigint.
 * @example
 * max(interval(0, 2.5)); // 2.5
 */
export function interval<T extends NonNullable<unknown>>(low: T, high: T): Interval<T> {
  return new Interval(low, high);
}

/** The values between two bounds, as `interval` returns them. */
export class Interval<T = number> extends Printable {
  static readonly [protocol.accepts]: readonly string[] = ["last", "missing"];

  readonly #low: T;
  readonly #high: T;

  /** @internal */
  constructor(low: T, high: T) {
    super();
    checkBound("low", low);
    checkBound("high", high);
    if (typeof low === "number" || typeof low === "bigint")
      checkKind(site.name, "high", high, ["low", low]);
    if (naturalOrder(low, high, site) > 0) {
      fail(site, "low is above high", "swap the bounds", RangeError);
    }
    this.#low = low;
    this.#high = high;
    Object.freeze(this);
  }

  /**
   * Whether a value of the bounds' kind lies between them, in O(1).
   *
   * @throws TypeError for an object that cannot be compared with the bounds.
   * @example
   * interval(0, 1).has(0.5); // true
   */
  has(value: T): boolean {
    const self = unwrap(this);
    if (value === null || typeof value !== typeof self.#low) return false;
    const site = { name: "interval.has" };
    // NaN ranks above every bound.
    return naturalOrder(self.#low, value, site) <= 0 && naturalOrder(value, self.#high, site) <= 0;
  }

  toString(): string {
    return printCall("interval", [unwrap(this).#low, unwrap(this).#high]);
  }

  [protocol.min](options: { readonly last?: boolean }): T {
    return delegate(min, [unwrap(this).#low, unwrap(this).#high], options);
  }

  [protocol.max](options: { readonly last?: boolean }): T {
    return delegate(max, [unwrap(this).#low, unwrap(this).#high], options);
  }

  [protocol.minmax](options: { readonly last?: boolean }): [T, T] {
    return [this[protocol.min](options), this[protocol.max](options)];
  }

  [protocol.any](): boolean {
    return Boolean(unwrap(this).#low || unwrap(this).#high);
  }

  [protocol.all](): boolean {
    // `has` says no to a value of another kind.
    return ![0, 0n, "", false].some((falsy) => this.has(falsy as T));
  }
}

function checkBound(noun: string, bound: unknown): void {
  if (bound == null) fail(site, `${noun} is ${kindOf(bound)}`, "pass both bounds");
  if (isUnordered(bound, site)) {
    const cure = typeof bound === "number" ? "use ±Infinity for an open end" : "pass a valid one";
    fail(site, `${noun} is NaN or invalid`, cure, RangeError);
  }
}
