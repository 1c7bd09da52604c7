/** Below this many items, the probe costs more than the faster loop saves. */
const MIN_LENGTH = 48;

/** A signalling NaN in a box, and a double whose bits can be read. */
let probe: [boxed: unknown[], double: Float64Array, bits: BigUint64Array] | undefined;
const SIGNALLING_NAN = 0x7ff0000000000001n;

/**
 * Whether a source is a long, ordinary array that the engine stores as bare numbers.
 *
 * Once V8 has optimised an `array[i]` that has seen both such an array and one with other items,
 * it turns every array that it meets into boxed numbers, for good. So loops over numbers may see
 * only arrays that pass this test. An array of bare numbers stores every NaN as the same quiet
 * one, while a box keeps its bits, and `slice` keeps the storage. The answer chooses a loop and
 * nothing else: those loops still check each item's type.
 */
export function isUnboxed(source: unknown): source is readonly unknown[] {
  if (!Array.isArray(source) || source.length < MIN_LENGTH) return false;
  if (Object.getPrototypeOf(source) !== Array.prototype || !Object.isExtensible(source)) {
    return false;
  }
  if (typeof source.at(0) !== "number") return false;
  if (!probe) {
    const bits = BigUint64Array.of(SIGNALLING_NAN);
    const double = new Float64Array(bits.buffer);
    probe = [[null, double[0]], double, bits];
  }
  const [boxed, double, bits] = probe;
  double.set(source.slice(0, 1).fill(boxed[1]));
  return bits[0] !== SIGNALLING_NAN;
}
