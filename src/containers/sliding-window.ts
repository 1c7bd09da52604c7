import type { Reduction } from "../engine/reduction.js";
import { fail, kindOf, type Site } from "../errors.js";
import { DECLINE, protocol } from "../protocol/symbols.js";
import { max, min } from "../reductions/extremes/min-max.js";
import { MEAN } from "../reductions/statistics/mean.js";
import { STDEV, VARIANCE } from "../reductions/statistics/spread.js";
import { SUM } from "../reductions/sum/sum.js";
import { inspect } from "../values/inspect.js";
import { readInteger } from "../values/integers.js";
import type { Answer, End } from "./answers.js";
import {
  announce,
  Container,
  iterate,
  KEPT,
  type Kept,
  peek,
  replace,
  watch,
} from "./container.js";
import { describe, type Inspection } from "./describe.js";
import { refuseMore } from "./input.js";
import type { Question } from "./types.js";
import { WindowTotals } from "./window-totals.js";

type SpreadQuestion = Question & { readonly population?: boolean };

const NAME = "SlidingWindow";
const PUSH: Site = { name: "SlidingWindow.push" };

/**
 * The newest `capacity` numbers of a stream. `min`, `max`, `minmax`, `sum`, `mean`, `variance` and
 * `stdev` cost amortised O(1). Nothing drifts, and a NaN or an infinity counts only until it leaves.
 * Memory follows what the window holds, not its capacity.
 *
 * @throws RangeError for a number that is no positive integer; TypeError for anything else.
 * @example
 * const recent = new SlidingWindow(2);
 * for (const value of [1e17, 1, 2]) recent.push(value);
 * sum(recent); // 3
 */
export class SlidingWindow extends Container implements Iterable<number> {
  static readonly [protocol.accepts]: readonly string[] = [
    "last",
    "missing",
    "initial",
    "variance:population",
    "stdev:population",
  ];

  /** @internal */
  declare readonly [KEPT]: () => Kept<WindowTotals>;

  constructor(capacity: number) {
    const site = { name: NAME };
    readInteger(site, "the capacity", capacity);
    if (capacity < 1) {
      fail(site, `the capacity must be positive, not ${capacity}`, undefined, RangeError);
    }
    super(new WindowTotals(capacity));
  }

  /** How many numbers it holds, which is at most its capacity. */
  get size(): number {
    return watch(this).values.length;
  }

  /**
   * Adds one number in amortised O(1), and returns the new size. A full window drops its oldest.
   *
   * @throws TypeError for anything but a number. The window stays as it was.
   * @example
   * new SlidingWindow(3).push(0.5); // 1
   */
  push(value: number, ...more: never[]): number {
    refuseMore(more.length, PUSH);
    if (typeof value !== "number") fail(PUSH, `takes a number, not ${kindOf(value)}`);
    const totals = peek(this);
    totals.push(value);
    announce(this);
    return totals.values.length;
  }

  /** Removes every number, in O(1). */
  clear(): void {
    replace(this, new WindowTotals(peek(this).capacity));
  }

  /** Yields the numbers, oldest first. Going on after a change is a `TypeError`. */
  [Symbol.iterator](): IterableIterator<number> {
    const { values } = watch(this);
    return iterate(NAME, this, values.length, (index) => values.at(values.first + index));
  }

  [protocol.min](question: Question): Answer<number> {
    return extreme(watch(this), -1, question);
  }

  [protocol.max](question: Question): Answer<number> {
    return extreme(watch(this), 1, question);
  }

  [protocol.minmax](question: Question): Answer<[number, number]> {
    const totals = watch(this);
    const low = extreme(totals, -1, question);
    if (typeof low !== "number") return low;
    const high = extreme(totals, 1, question);
    return typeof high === "number" ? [low, high] : high;
  }

  [protocol.sum](question: Question): Answer<number> {
    // Left to the library, `initial` would cost a second rounding.
    return total(watch(this), SUM, question);
  }

  [protocol.mean](question: Question): Answer<number> {
    return total(watch(this), MEAN, question);
  }

  [protocol.variance](question: SpreadQuestion): Answer<number> {
    return total(watch(this), VARIANCE, question);
  }

  [protocol.stdev](question: SpreadQuestion): Answer<number> {
    return total(watch(this), STDEV, question);
  }

  [protocol.len](): number {
    return this.size;
  }

  /** @internal */
  [inspect](...inspection: Inspection): string {
    return describe(NAME, this, inspection);
  }
}

function extreme(totals: WindowTotals, end: End, question: Question): Answer<number> {
  const { last, initial } = question;
  const found = preempt(totals, question) ?? totals.extreme(end, last);
  if (initial === undefined || typeof found !== "number") return found;
  return (end < 0 ? min : max)([initial as number, found], { last });
}

function total(
  totals: WindowTotals,
  reduction: Reduction,
  question: SpreadQuestion,
): Answer<number> {
  const { population = false, initial } = question;
  return preempt(totals, question) ?? totals.total(reduction, population, initial as number);
}

/** The answer where a NaN settles it, and `DECLINE` for what only a scan can answer or refuse. */
function preempt(totals: WindowTotals, { missing, initial }: Question): Answer<number> {
  if (initial !== undefined && (typeof initial !== "number" || Number.isNaN(initial))) {
    return DECLINE;
  }
  if (!totals.hasNaN || missing === "skip") return undefined;
  return missing === "throw" ? DECLINE : NaN;
}
