import { SHORT } from "../../kernels/numbers.js";
import { registered } from "../../protocol/registry.js";
import { readFirst, readLength } from "./read.js";

/** How an array is stored. It chooses a loop and nothing else: each loop still checks each item. */
export type Storage = typeof BOXED | typeof UNBOXED | typeof UNKNOWN;

export const BOXED = 0;
export const UNBOXED = 1;
export const UNKNOWN = 2;

/** The halves of a signalling NaN, in either byte order. */
const SIGNAL = 0x7ff00001;

let probe: { halves: Uint32Array; double: Float64Array; box: unknown[] } | undefined;

/** Whether an array starts with something that only a boxed one can hold. */
export function startsBoxed(array: readonly unknown[]): boolean {
  const first = readFirst(array);
  return typeof first !== "number" && first !== undefined;
}

/** Whether a boxed array iterates as it is indexed, and has no registered hook. */
export function isOrdinaryBoxed(array: readonly unknown[]): boolean {
  return array[Symbol.iterator] === Array.prototype.values && !registered(array);
}

/** How an array is stored. A short one that starts with a number does not repay the probe. */
export function storageOf(array: readonly unknown[]): Storage {
  if (startsBoxed(array)) return BOXED;
  return readLength(array) < SHORT ? UNKNOWN : probeStorage(array);
}

/** An empty slice keeps the storage. A box keeps a signalling NaN, and an unboxed array quiets it. */
function probeStorage(array: readonly unknown[]): Storage {
  // The slice of any other array says nothing.
  if (array.constructor !== Array || !Object.isExtensible(array)) return UNKNOWN;
  probe ??= createProbe();
  const { slice, push, pop } = Array.prototype;
  const empty = slice.call(array, 0, 0);
  push.call(empty, probe.box[1]);
  probe.double[0] = pop.call(empty);
  return probe.halves[0] === SIGNAL && probe.halves[1] === SIGNAL ? BOXED : UNBOXED;
}

function createProbe(): NonNullable<typeof probe> {
  const halves = Uint32Array.of(SIGNAL, SIGNAL);
  const double = new Float64Array(halves.buffer);
  return { halves, double, box: [null, double[0]] };
}
