import { fail, kindOf } from "../errors.js";
import { numberProgression } from "./number-progression.js";
import { MAX_EXACT } from "./positions.js";
import { BigintProgression, type Progression } from "./progression.js";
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
    checkArgument("stop", stop, stop);
    checkArgument("start", start, stop);
    checkArgument("step", step, stop);
    if (!step) fail(site, "step is zero", "pass a positive or a negative step", RangeError);
    // The checks have shown that all three are of one kind, which is T.
    const isBigint = typeof stop === "bigint";
    this.progression = (
      isBigint
        ? new BigintProgression(start as bigint, step as bigint)
        : numberProgression(start as number, step as number)
    ) as Progression<T>;
    this.zero = (isBigint ? 0n : 0) as T;
    this.rises = step > 0;
    this.count = this.indexReaching(stop);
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

function checkArgument(name: string, value: unknown, stop: unknown): void {
  if (typeof value !== "number" && typeof value !== "bigint") {
    fail(site, `${name} is ${kindOf(value)}`, "pass a number or a bigint");
  }
  if (typeof value !== typeof stop) {
    const cause = `${name} is a ${typeof value} but stop is a ${typeof stop}`;
    fail(site, cause, "pass only numbers or only bigints");
  }
  if (typeof value === "bigint") return;
  if (!Number.isFinite(value))
    fail(site, `${name} is ${value}`, "pass a finite number", RangeError);
  if (Math.abs(value) > MAX_EXACT) {
    fail(site, `${name} is ${value}, which is past 2^53`, "use bigints", RangeError);
  }
}
