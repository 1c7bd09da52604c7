import { readSource } from "../engine/arguments.js";
import { refuseAnswer } from "../engine/ask.js";
import { type Accumulator, define, type Reduction } from "../engine/reduction.js";
import { walk } from "../engine/walk.js";
import { fail } from "../errors.js";
import { knownLength } from "../sources/items.js";
import type { Len } from "./types/index.js";

/** The rule of `len`. */
class Length implements Accumulator {
  private length = 0;

  add(): void {
    this.length++;
  }

  remove(): true {
    this.length--;
    return true;
  }

  recount(count: number): void {
    this.length = count;
  }

  result(): number {
    return this.length;
  }
}

export const LEN: Reduction = /* @__PURE__ */ define({
  name: "len",
  // `lists.map(len)` passes an index in second place.
  read: (reduction, args) => readSource(reduction, typeof args[1] === "number" ? [args[0]] : args),
  options: [],
  start: () => new Length(),
  ignoresItems: true,
  withoutItems: knownLength,
  checkAnswer(answer, call) {
    const whole = typeof answer === "number" && answer >= 0 && Math.floor(answer) === answer;
    if (!whole) refuseAnswer(call, answer, "a whole number, Infinity");
    if ((answer as number) > 2 ** 53 && answer !== Infinity) {
      fail(call, "the length is past 2^53, so no number holds it", undefined, RangeError);
    }
  },
});

/**
 * How many items a source has, or Infinity if it says that it is endless. A string counts its code
 * points. It is O(1) for arrays, Set, Map and sources with a hook; the rest are counted.
 *
 * @throws RangeError past 2^53.
 * @example
 * len("a😀"); // 2
 */
export const len = ((...args: unknown[]): unknown => walk(LEN, args)) as len;
export interface len extends Len {}
