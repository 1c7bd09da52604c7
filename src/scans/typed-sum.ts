import { roundedSum } from "../kernels/float-sum.js";
import { addNumbers, hasSumKernel, sumBigInts } from "../kernels/sums.js";
import { DECLINE } from "../protocol/symbols.js";
import type { NumberArray, TypedArray } from "../values/kinds.js";
import type { Query } from "./query.js";
import { kernelElement, type Shortcut } from "./shortcut.js";

/** The sum of a typed array. */
export const typedSum: Shortcut = {
  usesKernel: (items, query) =>
    kernelElement(items, query) !== undefined && hasSumKernel(items as TypedArray),

  run(items: unknown, query: Query): unknown {
    const element = kernelElement(items, query);
    if (!element) return DECLINE;
    const { initial = element.big ? 0n : 0, missing, fallback } = query;
    if (element.big) {
      return typeof initial === "bigint"
        ? initial + sumBigInts(items as BigInt64Array, element)
        : DECLINE;
    }
    if (typeof initial !== "number" || initial !== initial) return DECLINE;
    const array = items as NumberArray;
    const total = roundedSum((sum) => {
      sum.total.add(initial);
      addNumbers(sum, array, element, missing === "skip");
    });
    if (missing === "throw" && total !== total) return DECLINE;
    return total === 0 && fallback && array.every(Number.isNaN) ? fallback[0] : total;
  },
};
