import { fail } from "../errors.js";
import { checkExact } from "./checks.js";
import { progressionOf } from "./number-progression.js";
import type { Progression } from "./progression.js";
import { firstIndex } from "./search.js";

const site = { name: "range" };

/** What one call of `range` describes, shared by all of its slices and reversals. */
export class RangeLine<T extends number | bigint> {
  readonly progression: Progression<T>;
  readonly zero: T;
  readonly rises: boolean;
  /** How many items lie before `stop`. */
  readonly count: bigint;

  constructor(
    readonly start: T,
    readonly stop: T,
    readonly step: T,
  ) {
    checkExact(site.name, "stop", stop);
    checkExact(site.name, "start", start, ["stop", stop]);
    checkExact(site.name, "step", step, ["stop", stop]);
    if (!step) fail(site, "step is zero", "pass a positive or a negative step", RangeError);
    this.progression = progressionOf(start, step);
    this.zero = (typeof stop === "bigint" ? 0n : 0) as T;
    this.rises = step > 0;
    const count = this.indexReaching(stop);
    // A step that was rounded down leaves item n just short of `stop`.
    const parts = typeof step === "number" && partsOf(start as number, stop as number, step);
    this.count = parts && parts < count ? BigInt(parts) : count;
  }

  /** The first index whose item is `value` or lies beyond it. */
  indexReaching(value: T): bigint {
    return this.#search(value, (item) => (this.rises ? item >= value : item <= value));
  }

  /** The first index whose item lies beyond `value`. */
  indexPassing(value: T): bigint {
    return this.#search(value, (item) => (this.rises ? item > value : item < value));
  }

  toString(): string {
    const { start, stop, step } = this;
    const shown = Number(step) === 1 ? [start, stop] : [start, stop, step];
    return `range(${shown.map((x) => (typeof x === "bigint" ? `${x}n` : x)).join(", ")})`;
  }

  #search(near: T, holds: (item: T) => boolean): bigint {
    const { progression } = this;
    return firstIndex((index) => holds(progression.item(index)), progression.estimate(near));
  }
}

/** The n for which a step that is too long to have been typed is `(stop - start) / n`, or else 0. */
function partsOf(start: number, stop: number, step: number): number {
  if ([start, stop, step].every(Number.isInteger) || Number(step.toPrecision(14)) === step)
    return 0;
  const n = Math.round((stop - start) / step);
  return n > 0 && (stop - start) / n === step ? n : 0;
}
