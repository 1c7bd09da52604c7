import { PLAIN_BLOCK, sharedDoubles } from "../kernels/doubles.js";
import { type Element, elementOf } from "../kernels/element.js";
import { type FloatSum, roundedSum } from "../kernels/float-sum.js";
import { addNumbers, sumBigInts } from "../kernels/sums.js";
import { DECLINE } from "../protocol/symbols.js";
import type { NumberArray } from "../values/kinds.js";
import { type BlockReader, blockReader } from "./number-blocks.js";
import type { Query } from "./query.js";
import { kernelElement } from "./shortcut.js";

/** The sum of a typed array, or of an array of numbers. */
export function numberSum(items: unknown, query: Query): unknown {
  const element = kernelElement(items, query);
  const { initial = element?.big ? 0n : 0, missing, fallback } = query;
  if (element?.big) {
    if (typeof initial !== "bigint") return DECLINE;
    return initial + sumBigInts(items as BigInt64Array, element);
  }
  const read = blockReader(items, query);
  if (!read || typeof initial !== "number" || initial !== initial) return DECLINE;
  const list = items as NumberArray;
  let whole = true;
  const total = roundedSum((sum) => {
    sum.total.add(initial);
    if (element) addNumbers(sum, list, element, missing === "skip");
    else whole &&= addBlocks(sum, read, list.length, missing === "skip");
  });
  if (!whole || (missing === "throw" && total !== total)) return DECLINE;
  return total === 0 && fallback && list.every(Number.isNaN) ? fallback[0] : total;
}

/** Returns false if it met an item that is no number. */
function addBlocks(sum: FloatSum, read: BlockReader, length: number, skipNaN: boolean): boolean {
  const element = elementOf(sharedDoubles()) as Element;
  for (let start = 0; start < length; start += PLAIN_BLOCK) {
    const count = Math.min(length - start, PLAIN_BLOCK);
    const block = read(start, start + count);
    if (!block) return false;
    addNumbers(sum, count < PLAIN_BLOCK ? block.subarray(0, count) : block, element, skipNaN);
  }
  return true;
}
