// The fast lane of the five extremes: any plain array, but for a long one of bare numbers. This file
// chooses the loop.
import { isCallback } from "../../engine/arguments.js";
import { KEY, laneOptions, OF, resume, Stop, UNUSUAL } from "../../engine/lane.js";
import type { Reduction } from "../../engine/reduction.js";
import { isPlainArray, walk } from "../../engine/walk.js";
import { SHORT } from "../../kernels/numbers.js";
import type { Holder } from "../../protocol/hooks.js";
import { protocol } from "../../protocol/symbols.js";
import { HotLoops, MIN_ROWS_BY_FUNCTION } from "../../sources/v8/hot-loops.js";
import { read } from "../../sources/v8/read.js";
import { lengthNow } from "../../sources/v8/rows.js";
import {
  BOXED,
  isOrdinaryBoxed,
  type Storage,
  startsBoxed,
  storageOf,
} from "../../sources/v8/storage.js";
import { itself, type Selector } from "../../values/keys.js";
import { HIGH, LOW, POSITION } from "./goal.js";
import { leadArguments, leadFew } from "./lead-few.js";
import { COPIES } from "./lead-rows.copies.js";
import { leadRows } from "./lead-rows.loop.js";
import { leadTexts } from "./lead-texts.js";

const loops = /* @__PURE__ */ new HotLoops(leadRows, COPIES);

/** Whether some arguments are an array, and options at most. */
export function isArrayCall(count: number, source: unknown): source is unknown[] {
  return count <= 2 && Array.isArray(source);
}

/** For the items as arguments, and for any source that is no array. */
export function ofOthers(reduction: Reduction, seeks: number, ...args: unknown[]): unknown {
  if (Array.isArray(args[0]) && isCallback(args))
    return ofArray(reduction, seeks, args[0], undefined);
  const takesItems = args.length > 1 && !(seeks & POSITION);
  return (takesItems ? leadArguments.apply(seeks, args) : undefined) ?? walk(reduction, args);
}

/** `seeks` is a sum of the bits in goal.ts. */
export function ofArray(
  reduction: Reduction,
  seeks: number,
  array: unknown[],
  options: unknown,
): unknown {
  if (options === undefined) return ofItems(reduction, seeks, array, options);
  const goal = seeks | laneOptions(options);
  // An object with an order of its own is a second item.
  if (goal & UNUSUAL || (options as Holder)[protocol.compare] !== undefined) {
    return walk(reduction, [array, options]);
  }
  if (!(goal & (OF | KEY))) return ofItems(reduction, goal, array, options);
  const selector = (goal & OF ? (options as Holder).of : (options as Holder).key) as Selector;
  const isFunction = typeof selector === "function";
  // What has a named property is an object, so its array is boxed.
  if ((isFunction && !startsBoxed(array)) || !arePlainRows(array)) {
    return ofOtherItems(reduction, goal, array, options, selector);
  }
  const isFew = isFunction && array.length < MIN_ROWS_BY_FUNCTION;
  const found =
    isFew && (goal === (LOW | KEY) || goal === (HIGH | KEY))
      ? leadFew(array, selector, goal & LOW ? -1 : 1)
      : loops.for(selector, array.length)(array, BOXED, selector, goal, undefined);
  return found instanceof Stop
    ? goOn(reduction, goal, array, options, selector, BOXED, found)
    : found;
}

function arePlainRows(rows: readonly unknown[]): boolean {
  const holder = rows as object as Holder;
  return (
    (holder[protocol.min] ?? holder[protocol.max] ?? holder[protocol.minmax]) === undefined &&
    (holder[protocol.argmin] ?? holder[protocol.argmax]) === undefined &&
    isOrdinaryBoxed(rows)
  );
}

/** For an array whose items are their own keys. */
function ofItems(reduction: Reduction, goal: number, array: unknown[], options: unknown): unknown {
  if (!isPlainArray(array, reduction)) return walk(reduction, [array, options]);
  const number = array.length < SHORT ? Reflect.apply(leadArguments, goal, array) : undefined;
  if (number !== undefined) return number;
  const first = read(array, 0);
  if (first == null || typeof first === "number") return walk(reduction, [array, options]);
  const found =
    typeof first === "string"
      ? leadTexts(array, BOXED, undefined, goal, 0, first, first)
      : loops.for(itself, lengthNow(array, BOXED))(array, BOXED, itself, goal, undefined);
  return found instanceof Stop ? resume(reduction, array, options, found) : found;
}

/** For a selector, where the array may be one of numbers, or may have hooks. */
function ofOtherItems(
  reduction: Reduction,
  goal: number,
  array: unknown[],
  options: unknown,
  selector: Selector,
): unknown {
  if (!isPlainArray(array, reduction)) return walk(reduction, [array, options]);
  const storage = storageOf(array);
  const found = loops.for(selector, lengthNow(array, storage))(
    array,
    storage,
    selector,
    goal,
    undefined,
  );
  return found instanceof Stop
    ? goOn(reduction, goal, array, options, selector, storage, found)
    : found;
}

/** After a stop at the first key, the loop for its kind takes over. After any other, the walk does. */
function goOn(
  reduction: Reduction,
  goal: number,
  array: unknown[],
  options: unknown,
  selector: Selector,
  storage: Storage,
  stop: Stop,
): unknown {
  const { kept, position, item, selected } = stop;
  let found: unknown = stop;
  if (kept.length === 0 && typeof selected === "string") {
    found = leadTexts(array, storage, selector, goal, position, item, selected);
  } else if (position === 0) found = leadRows(array, storage, selector, goal, stop);
  return found instanceof Stop ? resume(reduction, array, options, found) : found;
}
