import type { Direction } from "../kernels/extremes.js";
import type { Holder } from "../protocol/hooks.js";
import { registersArrays } from "../protocol/registry.js";

/** From this many items on, the general route's start-up no longer shows. */
const FEW = 48;

/**
 * The extreme of a call with a few numbers and no options, found before anything is allocated.
 * Undefined for any other call, and wherever a hook or a rule might have a say.
 */
export function extremeOfFew(
  args: readonly unknown[],
  hook: symbol,
  direction: Direction,
): number | undefined {
  const items = args.length === 1 ? args[0] : args;
  if (!Array.isArray(items) || items.length >= FEW || registersArrays()) return undefined;
  if (items.constructor !== Array || (items as object as Holder)[hook] !== undefined)
    return undefined;
  if (items[Symbol.iterator] !== Array.prototype.values) return undefined;
  let best: unknown = items.at(0);
  if (typeof best !== "number") return undefined;
  for (let i = 1; i < items.length; i++) {
    const item: unknown = items.at(i);
    if (typeof item !== "number" || item !== item) return undefined;
    if (item * direction > (best as number) * direction) best = item;
  }
  return best as number;
}
