import { DECLINE } from "../protocol/symbols.js";
import { sizeOf, type View } from "./layout.js";
import type { Rule } from "./rules/rule.js";

/** Reduces every item of a view. Where it declines, the scan has the answer or the error. */
export function reduceWhole(view: View, rule: Rule): number | typeof DECLINE {
  const { initial = 0 } = rule.options;
  if (sizeOf(view.shape) === 0 || typeof initial !== "number") return DECLINE;
  return rule.whole(rule.walk(view));
}
