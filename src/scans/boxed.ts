import { itemAt } from "../values/kinds.js";

/** Below this many items, the probe costs more than the faster loop saves. */
const MIN_LENGTH = 48;

const SIGNALLING_NAN = 0x7ff0000000000001n;

/** A double whose bits can be read, and a signalling NaN in a box. */
const bits = /* @__PURE__ */ BigUint64Array.of(SIGNALLING_NAN);
let double: Float64Array | undefined;
let box: unknown[] | undefined;

/**
 * Whether the engine stores an array's items in boxes, or as bare numbers. Undefined where it is
 * not known: of the arrays that start with a number, only long and ordinary ones are probed.
 *
 * Once V8 has optimised an `array[i]` that has seen both kinds, it boxes the numbers of every array
 * that it meets, for good. So each loop may see only one kind. An array of bare numbers stores
 * every NaN as the same quiet one, while a box keeps its bits, and `slice` keeps the storage. The
 * answer chooses a loop and nothing else: those for numbers still check each item's type.
 */
export function isBoxed(array: ArrayLike<unknown>): boolean | undefined {
  const first = itemAt(array, 0);
  if (typeof first !== "number") return first !== undefined || undefined;
  if (array.length < MIN_LENGTH || !Object.isExtensible(array)) return undefined;
  if (Object.getPrototypeOf(array) !== Array.prototype) return undefined;
  double ??= new Float64Array(bits.buffer);
  box ??= [null, double[0]];
  double.set((array as unknown[]).slice(0, 1).fill(box[1]) as number[]);
  return bits[0] === SIGNALLING_NAN;
}
