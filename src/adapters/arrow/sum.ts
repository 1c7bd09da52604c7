import { type Element, elementOf } from "../../kernels/element.js";
import { roundedSum } from "../../kernels/float-sum.js";
import { addNumbers, sumBigInts } from "../../kernels/sums.js";
import type { HookOptions } from "../../protocol/register.js";
import { DECLINE } from "../../protocol/symbols.js";
import type { TypedArray } from "../../values/kinds.js";
import { type Column, isReadable } from "./column.js";
import { columnExtreme } from "./extremes.js";
import { eachRun } from "./runs.js";

/** The exact sum of a column, rounded once for all its chunks. Undefined if it has no term. */
export function columnSum(column: Column, options: HookOptions): unknown {
  const { missing } = options;
  if (!isReadable(column, missing)) return DECLINE;
  const chunk = column.data.find(({ length, nullCount }) => length > nullCount);
  if (!chunk) return undefined;
  const element = elementOf(chunk.values) as Element;
  if (element.big) {
    let total = 0n;
    eachRun(column, "zero", (run: TypedArray) => {
      total += sumBigInts(run as BigInt64Array, element);
    });
    return total;
  }
  const skip = missing === "skip";
  const total = roundedSum((sum) =>
    eachRun(column, "zero", (run) => addNumbers(sum, run, element, skip)),
  );
  if (missing === "throw" && Number.isNaN(total)) return DECLINE;
  const allSkipped = skip && total === 0 && columnExtreme("max", column, options) === undefined;
  return allSkipped ? undefined : total;
}
