import type { Element } from "../kernels/element.js";
import {
  type Direction,
  type ExtremeReader,
  hasExtremeKernel,
  typedReader,
} from "../kernels/extremes.js";
import { DECLINE } from "../protocol/symbols.js";
import type { TypedArray } from "../values/kinds.js";
import { arrayReader } from "./array-extreme.js";
import type { Fold, Query } from "./query.js";
import { feedInitial } from "./scan.js";
import { isBareNumbers, kernelElement, type Shortcut } from "./shortcut.js";

/** The search for one extreme. */
interface Search {
  readonly direction: Direction;
  value: number | bigint;
  /** The edge of the block where that value was first met. */
  from: number;
}

/**
 * The extremes of a typed array, or of an array of numbers. The readers find only values, so a
 * position is looked up afterwards, and only if it matters. The fold has the last word.
 */
export function numberExtremes(
  directions: readonly Direction[],
  createFold: (query: Query) => Fold,
  wantsPosition?: boolean,
): Shortcut {
  return {
    usesKernel: (items, query) =>
      kernelElement(items, query) !== undefined && hasExtremeKernel(items as TypedArray),

    run(items: unknown, query: Query): unknown {
      const { last, missing } = query;
      // One type stands for them all: each has `length`, indices, `indexOf` and `lastIndexOf`.
      const list = items as Float64Array;
      const element = kernelElement(items, query);
      const reader = element
        ? typedReader(list, element, missing === "skip")
        : isBareNumbers(items, query) && arrayReader(items, missing === "skip");
      if (!reader) return DECLINE;
      const searches = search(reader, list.length, element, directions, last);
      // Whether a NaN is an error, or stands before a hole that is, a scan finds out.
      if ((missing || !element) && Number.isNaN(searches[0].value)) return DECLINE;
      const fold = createFold(query);
      feedInitial(query, fold);
      for (let { value, from } of searches) {
        // A zero has two signs, and an infinity may be only where the search began.
        const unsure = element?.float !== false && (value === 0 || !Number.isFinite(value));
        if (wantsPosition || unsure) {
          from = locate(list, value as number, from, last);
          if (from < 0) continue;
          value = list.at(from) as number;
        }
        query.position = from;
        fold.take(value, value);
      }
      query.position = -1;
      return fold.result();
    },
  };
}

/** Walks from the back if the last of equal items wins, so as to stop at an unbeatable value. */
function search(
  { size, open }: ExtremeReader,
  length: number,
  element: Element | undefined,
  directions: readonly Direction[],
  last: boolean,
): Search[] {
  const searches = directions.map((direction): Search => {
    return { direction, value: -direction * Infinity, from: last ? length - 1 : 0 };
  });
  for (let done = 0, beatable = true; beatable && done < length; done += size) {
    const count = Math.min(length - done, size);
    const start = last ? length - done - count : done;
    const extreme = open(start, start + count);
    beatable = false;
    for (const search of searches) {
      const { direction } = search;
      const value = extreme(direction);
      if (!(direction > 0 ? value <= search.value : value >= search.value)) {
        search.value = value;
        search.from = last ? start + count - 1 : start;
      }
      const limit = direction > 0 ? element?.highest : element?.lowest;
      beatable ||= value === value && search.value !== limit;
    }
  }
  return searches;
}

function locate(list: Float64Array, value: number, from: number, last: boolean): number {
  if (value === value) return last ? list.lastIndexOf(value, from) : list.indexOf(value, from);
  let index = from;
  while (list[index] >= -Infinity) index += last ? -1 : 1;
  return index;
}
