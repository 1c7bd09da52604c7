import type { Direction } from "../kernels/extremes.js";
import type { Holder } from "../protocol/hooks.js";
import { registered } from "../protocol/registry.js";
import { protocol } from "../protocol/symbols.js";

/** From this many items on, the general route's start-up no longer shows. */
const FEW = 48;

/**
 * The extreme of a call with a few numbers and no options, found before anything is allocated.
 * Undefined for any other call, and wherever a hook or a rule might have a say.
 */
export function extremeOfFew(args: readonly unknown[], direction: Direction): number | undefined {
  const items = args.length === 1 ? args[0] : args;
  if (!Array.isArray(items) || items.length >= FEW || registered(items)) return undefined;
  const holder = items as object as Holder;
  if ((holder[protocol.min] ?? holder[protocol.max]) != null) return undefined;
  if (items[Symbol.iterator] !== Array.prototype.values || items.at !== Array.prototype.at)
    return undefined;
  // V8 inlines an `at` that has seen at most four kinds of array, so the loop's sees only numbers.
  const first: unknown = items.at(0);
  if (typeof first !== "number") return undefined;
  let best = first * direction;
  for (let i = 1; i < items.length; i++) {
    const item: unknown = items.at(i);
    if (typeof item !== "number" || item !== item) return undefined;
    if (item * direction > best) best = item * direction;
  }
  return best * direction;
}
