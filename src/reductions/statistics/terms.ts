import type { Call } from "../../engine/reduction.js";
import { fail, kindOf } from "../../errors.js";
import { isObject } from "../../protocol/hooks.js";
import { cureForNumber } from "../../values/advice.js";
import { isNumeric, timeOf } from "../../values/kinds.js";

/**
 * A statistic's term as a number or a bigint. `wereBig` says which the terms before it were, and is
 * undefined for the first.
 */
export function readTerm(term: unknown, wereBig: boolean | undefined, call: Call): number | bigint {
  if (typeof term === "number" && wereBig !== true) return term;
  if (!isNumeric(term))
    return fail(call, `cannot compute with ${kindOf(term)}`, cureFor(term, call));
  const isBig = typeof term === "bigint";
  if (wereBig === !isBig) fail(call, "cannot mix numbers with bigints", cureForNumber(term, call));
  return isBig ? term : +term;
}

function cureFor(term: unknown, call: Call): string {
  if (!isObject(term)) return cureForNumber(term, call);
  const example = timeOf(term) === undefined ? "" : ", such as (date) => date?.getTime()";
  const method = call.reduction.options.includes("method")
    ? ', or an item with { method: "lower" }'
    : "";
  return `choose a number with { of }${example}${method}`;
}
