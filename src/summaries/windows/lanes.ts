// Lanes for the steps that people roll most, over an array whose keys are all numbers or gaps. Each
// gives the result of every window, or gives up at a window that has no item.
import type { Call } from "../../engine/reduction.js";
import { spreadKindOf } from "../../reductions/statistics/spread.js";
import { ExactSum } from "../../values/exact-sum.js";
import { divideSum } from "../../values/moments.js";
import type { Direction } from "../../values/order.js";
import type { Chunk } from "../chunk.js";
import { rollSpreads } from "./spreads.js";

/** The windows of an array. */
export interface Course {
  readonly chunk: Chunk;
  /** Where the window of each item starts. */
  readonly origins: Int32Array;
}

/** NaN among the numbers is a gap. */
export type Lane = (
  course: Course,
  numbers: Float64Array,
  call: Call,
) => ArrayLike<unknown> | undefined;

export function laneFor({ name, initial }: Call): Lane | undefined {
  if (initial !== undefined) return undefined;
  if (name === "sum" || name === "mean") return sums;
  if (name === "variance" || name === "stdev") return spreads;
  return name === "min" || name === "max" || name === "argmin" || name === "argmax"
    ? leaders
    : undefined;
}

function spreads({ origins }: Course, numbers: Float64Array, call: Call): Float64Array | undefined {
  return rollSpreads(numbers, origins, spreadKindOf(call));
}

function sums(
  { origins }: Course,
  numbers: Float64Array,
  { name }: Call,
): Float64Array | undefined {
  const results = new Float64Array(origins.length);
  const averages = name === "mean";
  const sum = new ExactSum();
  let count = 0;
  for (let i = 0, oldest = 0; i < origins.length; i++) {
    for (; oldest < origins[i]; oldest++) {
      if (numbers[oldest] !== numbers[oldest]) continue;
      sum.remove(numbers[oldest]);
      count--;
    }
    if (numbers[i] === numbers[i]) {
      sum.add(numbers[i]);
      count++;
    } else if (count === 0) return undefined;
    results[i] = averages ? divideSum(sum, count) : sum.value();
  }
  return results;
}

function leaders(
  { chunk, origins }: Course,
  numbers: Float64Array,
  call: Call,
): ArrayLike<unknown> | undefined {
  const { name, last, keepsItems } = call;
  const at = leadersOf(origins, numbers, name.endsWith("min") ? -1 : 1, last);
  if (at === undefined) return undefined;
  if (name.startsWith("arg")) return at.map((position, i) => position - origins[i]);
  if (keepsItems) return Array.from(at, (position) => chunk.itemAt(position));
  const results = new Float64Array(at.length);
  for (let i = 0; i < at.length; i++) results[i] = numbers[at[i]];
  return results;
}

/** The position of each window's extreme, as `Contenders` finds it. */
function leadersOf(
  origins: Int32Array,
  numbers: Float64Array,
  direction: Direction,
  last: boolean,
): Int32Array | undefined {
  const leaders = new Int32Array(origins.length);
  const contenders = new Int32Array(origins.length);
  for (let i = 0, head = 0, tail = 0; i < origins.length; i++) {
    while (head < tail && contenders[head] < origins[i]) head++;
    const lead = numbers[i] * direction;
    if (lead === lead) {
      for (; head < tail; tail--) {
        const held = numbers[contenders[tail - 1]] * direction;
        if (lead < held || (lead === held && !last)) break;
      }
      contenders[tail++] = i;
    } else if (head === tail) return undefined;
    leaders[i] = contenders[head];
  }
  return leaders;
}
