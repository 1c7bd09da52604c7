import { holds } from "../kernels/truth.js";
import { DECLINE } from "../protocol/symbols.js";
import type { TypedArray } from "../values/kinds.js";
import { isBoxed } from "./boxed.js";
import { isIndexed } from "./items.js";
import { kernelElement, type Shortcut } from "./shortcut.js";

/** `any` or `all` of a typed array, or of an array of numbers. `decider` is as for `TruthFold`. */
export function numberTruth(decider: boolean): Shortcut {
  return (items, query) => {
    const element = kernelElement(items, query);
    // Not `isBareNumbers`, whose search for a hole may outlast one that the first item ends.
    const decided = element
      ? holds(items as TypedArray, element, decider)
      : !query.of && isIndexed(items) && isBoxed(items) === false
        ? arrayHolds(items, decider)
        : undefined;
    return decided === undefined ? DECLINE : decided === decider;
  };
}

function arrayHolds(array: ArrayLike<unknown>, truthy: boolean): boolean | undefined {
  for (let i = 0; i < array.length; i++) {
    const item = array[i];
    if (typeof item !== "number") return undefined;
    if (item ? truthy : !truthy) return true;
  }
  return false;
}
