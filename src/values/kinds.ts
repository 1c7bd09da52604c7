// These tests look at what a value is, not at whose class made it, so they hold across realms.
import { type Holder, isObject } from "../protocol/hooks.js";

/** A typed array of numbers. */
export type NumberArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array;

/** A typed array of any of the eleven kinds. */
export type TypedArray = NumberArray | BigInt64Array | BigUint64Array;

/** A getter that all typed arrays share, which no subclass can override. */
export function typedArrayGetter<T>(name: PropertyKey): (this: unknown) => T {
  const shared = Object.getPrototypeOf(Int8Array.prototype);
  return Object.getOwnPropertyDescriptor(shared, name)?.get as () => T;
}

const getName = /* @__PURE__ */ typedArrayGetter<string | undefined>(Symbol.toStringTag);

/** The built-in class of a typed array, such as "Uint8Array" for a Buffer; else undefined. */
export function typedArrayName(value: unknown): string | undefined {
  return getName.call(value);
}

/** Whether a value is an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || typedArrayName(value) !== undefined;
}

/** A date's time, and undefined for anything else. */
export function timeOf(value: unknown): number | undefined {
  return value instanceof Date || Object.prototype.toString.call(value) === "[object Date]"
    ? Date.prototype.getTime.call(value)
    : undefined;
}

/** Whether `await` would wait for a value. */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === "function";
}

/** Whether a value is an object literal, or has no prototype. */
export function isPlain(value: unknown): value is Holder {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** Whether a value is ordered by its numeric value. */
export function isNumeric(value: unknown): value is number | bigint | boolean {
  return typeof value === "number" || typeof value === "bigint" || typeof value === "boolean";
}
