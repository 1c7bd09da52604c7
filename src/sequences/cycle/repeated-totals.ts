import { DECLINE } from "../../protocol/symbols.js";
import { product } from "../../reductions/product.js";
import { sum } from "../../reductions/sum/sum.js";
import { isNumeric } from "../../values/kinds.js";
import { isPresent, type Missing } from "../../values/missing.js";
import { delegate, delegateTotal, type SequenceOptions } from "../delegate.js";
import { multipleTerms } from "../exact-terms.js";
import { lacksName, valuesOf } from "../values-of.js";

/** The sum or product of `times` copies of an item, to the bit as a scan has it. */
export function repeatedTotal(
  name: "sum" | "product",
  item: unknown,
  times: number,
  { of, ...options }: SequenceOptions,
): unknown {
  const reduction = name === "sum" ? sum : product;
  if (times === 0) return delegateTotal(reduction, [], options, of === undefined ? item : 0);
  if (lacksName([item], of)) return delegate(reduction, [item], { ...options, of });
  const [value] = valuesOf(name, [item], of);
  const isSkipped = !isPresent(value, options.missing as Missing | undefined, {
    name,
    position: 0,
  });
  if (isSkipped) return delegate(reduction, [], options);
  // An object adds by its own rule, which is owed every term.
  if (!isNumeric(value) || !isNumeric(options.initial ?? 0)) return DECLINE;
  if (typeof value === "bigint") {
    if (name === "sum") return delegate(sum, [value * BigInt(times)], options);
    // A zero spares a power that may be too great for a bigint.
    const first = delegate<bigint>(product, [value], options);
    return first && first * value ** BigInt(times - 1);
  }
  if (name === "sum") return delegate(sum, multipleTerms(Number(value), times), options);
  return multiply(delegate(product, [value], options), Number(value), times - 1);
}

/** Each product rounds, so they are taken one by one until the total only keeps or flips its sign. */
function multiply(start: number, factor: number, times: number): number {
  let total = start;
  for (let left = times; left > 0; left--) {
    const next = total * factor;
    if (Object.is(next * factor, total)) return left % 2 === 0 ? total : next;
    total = next;
  }
  return total;
}
