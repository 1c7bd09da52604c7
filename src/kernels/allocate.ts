import { fail, kindOf, shown } from "../errors.js";
import { type TypedArray, typedArrayName } from "../values/kinds.js";
import { addHome } from "./stage.js";
import { createArena } from "./wasm.js";

/** The class of a typed array, such as `Float64Array`. */
interface TypedArrayClass<T> {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): T;
}

const SITE = { name: "allocate" };

/** The kernels count in 32 bits, and must be able to name the address after the last item. */
const MAX_BYTES = 2 ** 32 - 2 ** 16;

/**
 * A zeroed typed array that the kernels read in place, with no copy. It is meant for a few large
 * arrays: each has a WebAssembly memory of its own, which never grows and is freed with it. Its
 * `buffer` may be longer than the array, and cannot be transferred. Where no such memory can be
 * had, it is a plain typed array.
 *
 * @throws TypeError for a class that is no typed array's; RangeError for an impossible length.
 * @example
 * max(allocate(Float64Array, 1e6).fill(7)); // 7
 */
export function allocate<T extends TypedArray>(Class: TypedArrayClass<T>, length: number): T {
  if (typeof Class !== "function" || !Class.BYTES_PER_ELEMENT || !typedArrayName(new Class(0))) {
    fail(
      SITE,
      `expected a typed array's class, got ${kindOf(Class)}`,
      "pass one like Float64Array",
    );
  }
  if (!Number.isSafeInteger(length) || length < 0) {
    const Kind = typeof length === "number" ? RangeError : TypeError;
    fail(SITE, `the length must be a whole number, not ${shown(length)}`, undefined, Kind);
  }
  const bytes = length * Class.BYTES_PER_ELEMENT;
  const arena = bytes > 0 && bytes <= MAX_BYTES && createArena(bytes);
  if (!arena) return new Class(length);
  addHome(arena);
  return Reflect.construct(Class, [arena.buffer, 0, length]);
}
