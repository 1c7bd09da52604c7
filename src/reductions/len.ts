import { fail } from "../errors.js";
import { DECLINE } from "../protocol/symbols.js";
import { CountFold } from "../scans/count.js";
import { knownLength } from "../scans/known-length.js";
import type { Query } from "../scans/query.js";
import { readSource } from "./arguments.js";
import { refuseAnswer } from "./consult.js";
import { reduce } from "./reduce.js";
import type { Reduction } from "./reduction.js";
import type { Len } from "./types/index.js";

export const LEN: Reduction = {
  name: "len",
  // `lists.map(len)` passes an index in second place.
  read: (reduction, [source, options]) =>
    readSource(reduction, [source, typeof options === "number" ? undefined : options]),
  options: [],
  around: [],
  fold: () => new CountFold(),
  shortcuts: [(items) => knownLength(items) ?? DECLINE],
  check(answer: unknown, query: Query): void {
    const whole = typeof answer === "number" && answer >= 0 && Math.floor(answer) === answer;
    if (!whole) refuseAnswer(query, answer, "a whole number, Infinity");
    if (answer > 2 ** 53 && answer !== Infinity) {
      fail(query, "the length is past 2^53, so no number holds it", undefined, RangeError);
    }
  },
};

/**
 * How many items a source has, or Infinity if it says that it is endless. A string counts its code
 * points. It is O(1) for arrays, Set, Map and sources with a hook; the rest are counted.
 *
 * @throws RangeError past 2^53.
 * @example
 * len("a😀"); // 2
 */
export const len = ((...args: unknown[]): unknown => reduce(LEN, args)) as Len;
