// The fast lane of `any` and `all`. No callback may run ahead of the one that decides, so an array
// comes in no blocks.
import type { Call, Reduction } from "../../engine/reduction.js";
import { walk } from "../../engine/walk.js";
import type { Holder } from "../../protocol/hooks.js";
import { protocol } from "../../protocol/symbols.js";
import { HotLoops } from "../../sources/v8/hot-loops.js";
import { lengthNow } from "../../sources/v8/rows.js";
import { isOrdinaryBoxed, startsBoxed, storageOf } from "../../sources/v8/storage.js";
import { itself } from "../../values/keys.js";
import { refusePromise } from "../../values/missing.js";
import { COPIES } from "./find-row.copies.js";
import { findRow } from "./find-row.loop.js";

/** From this many rows on, a copy of the loop pays whether or not the caller has inlined the lane. */
const FEW = 256;

const loops = /* @__PURE__ */ new HotLoops(findRow, COPIES);

/** A few rows by a function. This is small enough to be inlined into the caller, and the function with it. */
export function truthLane(
  reduction: Reduction,
  decider: boolean,
  source: unknown,
  test: unknown,
): unknown {
  if (typeof test !== "function" || !arePlainRows(source)) return walk(reduction, [source, test]);
  for (let position = 0; position < source.length; position++) {
    const value = test(source[position]);
    if (typeof value === "object" || typeof value === "function") {
      refusePromise(value, { name: reduction.name, position });
    }
    if (value ? decider : !decider) return decider;
  }
  return !decider;
}

function arePlainRows(source: unknown): source is unknown[] {
  if (!Array.isArray(source) || !startsBoxed(source) || source.length >= FEW) return false;
  const holder = source as object as Holder;
  return (holder[protocol.any] ?? holder[protocol.all]) === undefined && isOrdinaryBoxed(source);
}

/** The answer for any other array. */
export function searchArray(items: readonly unknown[], call: Call, decider: boolean): boolean {
  const storage = storageOf(items);
  const selector = call.of ?? itself;
  const find = loops.for(selector, lengthNow(items, storage));
  return find(items, storage, selector, decider, call.name) === decider;
}
