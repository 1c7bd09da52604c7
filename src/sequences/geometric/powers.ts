import type { End } from "../delegate.js";
import { firstIndex } from "../search.js";

/** The row whose item i is `first * ratio ** i`. Its magnitudes never turn back. */
export class Powers<T extends number | bigint> {
  constructor(
    readonly first: T,
    readonly ratio: T,
  ) {}

  /** Whether the row goes round two items at most, once past its first. */
  get repeats(): boolean {
    return !this.first || !this.ratio || magnitude(this.ratio) === 1;
  }

  get shrinks(): boolean {
    return magnitude(this.ratio) < 1;
  }

  /** Whether the item at an end of the order is among the first two, in a row that does not repeat. */
  startsAt(end: End): boolean {
    const { first, ratio, shrinks } = this;
    if (ratio < 0) return shrinks;
    const falls = first > 0 === shrinks;
    return falls === (end === "greatest");
  }

  item(position: number): T {
    const { first, ratio } = this;
    if (typeof first === "bigint") {
      return (first && first * (ratio as bigint) ** BigInt(position)) as T;
    }
    // Zero times a power that has overflowed would be NaN.
    const base = first === 0 ? Math.sign(ratio as number) : (ratio as number);
    return ((first as number) * base ** position) as T;
  }

  /** Whether one of the first `count` items is `=== value`, in O(log count) steps. */
  has(value: T, count: number): boolean {
    if (typeof value !== typeof this.first || Number.isNaN(value)) return false;
    const near = this.repeats ? 0 : this.positionReaching(value, count);
    // Signs may alternate.
    return [near, near + 1].some((position) => position < count && this.item(position) === value);
  }

  /** The first position whose item has grown or shrunk to the size of `value`, or else `count`. */
  positionReaching(value: T, count: number): number {
    const target = absolute(value);
    const reached = (position: number): boolean => {
      const size = absolute(this.item(position));
      return this.shrinks ? size <= target : size >= target;
    };
    return Number(firstIndex((index) => index >= count || reached(Number(index)), 0n));
  }
}

function absolute(value: number | bigint): number | bigint {
  return value < 0 ? -value : value;
}

function magnitude(value: number | bigint): number {
  return Math.abs(Number(value));
}
