import { roundedSum } from "../kernels/float-sum.js";
import { addArray } from "../kernels/plain-sum.js";
import { addNumbers, sumBigInts } from "../kernels/sums.js";
import { DECLINE } from "../protocol/symbols.js";
import type { NumberArray } from "../values/kinds.js";
import type { Query } from "./query.js";
import { isBareNumbers, kernelElement } from "./shortcut.js";

/** The sum of a typed array, or of an array of numbers. */
export function numberSum(items: unknown, query: Query): unknown {
  const element = kernelElement(items, query);
  const { initial = element?.big ? 0n : 0, missing, fallback } = query;
  if (element?.big) {
    if (typeof initial !== "bigint") return DECLINE;
    return initial + sumBigInts(items as BigInt64Array, element);
  }
  if (!element && !isBareNumbers(items, query)) return DECLINE;
  if (typeof initial !== "number" || initial !== initial) return DECLINE;
  const list = items as NumberArray;
  let whole = true;
  const total = roundedSum((sum) => {
    sum.total.add(initial);
    if (element) addNumbers(sum, list, element, missing === "skip");
    else whole &&= addArray(sum, items as unknown[], missing === "skip");
  });
  if (!whole || (missing === "throw" && total !== total)) return DECLINE;
  return total === 0 && fallback && list.every(Number.isNaN) ? fallback[0] : total;
}
