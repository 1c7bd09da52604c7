import { unbounded } from "../errors.js";
import { product } from "../reductions/product.js";
import { sum } from "../reductions/sum/sum.js";
import { isNumeric } from "../values/kinds.js";
import { isPresent, type Missing } from "../values/missing.js";
import { delegate, type SequenceOptions } from "./delegate.js";
import { lacksName, valuesOf } from "./values-of.js";

/**
 * The sum or product of `items`, of which those from `loop` on come round for ever. It has an
 * answer where they change nothing, or where one term swallows all others.
 */
export function settledTotal(
  name: "sum" | "product",
  items: readonly unknown[],
  loop: number,
  { of, ...options }: SequenceOptions,
): unknown {
  const terms = valuesOf(name, items, of);
  const isSum = name === "sum";
  const reduction = isSum ? sum : product;
  const total = lacksName(items, of)
    ? delegate(reduction, items, { ...options, of })
    : delegate(reduction, terms, options);
  const counts = (term: unknown): boolean =>
    isPresent(term, options.missing as Missing | undefined, { name });
  const changes = (term: unknown): boolean => !isNumeric(term) || Number(term) !== (isSum ? 0 : 1);
  const swallows = (term: unknown): boolean =>
    isSum ? typeof term === "number" && !Number.isFinite(term) : !term;
  const present = [...terms, options.initial ?? 1].filter(counts);
  if (present.some(swallows) || !terms.slice(loop).filter(counts).some(changes)) return total;
  return unbounded(name, `its ${name} never settles`);
}
