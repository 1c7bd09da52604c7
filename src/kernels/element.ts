import { type TypedArray, typedArrayGetter, typedArrayName } from "../values/kinds.js";

/** What the kernels need to know of a typed array's items. */
export interface Element {
  /** The built-in class of such arrays. */
  readonly Class: new (
    buffer: ArrayBufferLike,
    byteOffset: number,
    length: number,
  ) => TypedArray;
  /** The name under which each module exports their kernel: "f" or "n", then the bytes. */
  readonly kernel: string;
  /** That of the kernel that finds an item. */
  readonly indexKernel: string;
  readonly bytes: number;
  readonly float: boolean;
  readonly unsigned: boolean;
  readonly big: boolean;
  /** The values that no item can beat as the least and as the greatest: for floats, NaN. */
  readonly lowest: number | bigint;
  readonly highest: number | bigint;
}

export const DOUBLE: Element = /* @__PURE__ */ describe("Float64Array");

const known: Record<string, Element | undefined> = { Float64Array: DOUBLE };

const getLength = /* @__PURE__ */ typedArrayGetter<number>("length");
const getBuffer = /* @__PURE__ */ typedArrayGetter<ArrayBufferLike>("buffer");
const getOffset = /* @__PURE__ */ typedArrayGetter<number>("byteOffset");

/** Describes the items of a typed array, and gives undefined for anything else. */
export function elementOf(source: unknown): Element | undefined {
  const name = typedArrayName(source);
  if (!name || name === "Float16Array") return undefined;
  known[name] ??= describe(name);
  return known[name];
}

/** How many items a typed array has, whatever its class says. */
export function lengthOf(array: TypedArray): number {
  return getLength.call(array);
}

/** Where a typed array's items are, whatever its class says. */
export function placeOf(array: TypedArray): [buffer: ArrayBufferLike, byteOffset: number] {
  return [getBuffer.call(array), getOffset.call(array)];
}

/** `subarray` in the built-in class: a subclass may have hooks, or methods of its own. */
export function viewOf(
  array: TypedArray,
  element: Element,
  start: number,
  count: number,
): TypedArray {
  const [buffer, byteOffset] = placeOf(array);
  return new element.Class(buffer, byteOffset + start * element.bytes, count);
}

function describe(name: string): Element {
  const Class = Reflect.get(globalThis, name);
  const bytes: number = Class.BYTES_PER_ELEMENT;
  const float = name.includes("Float");
  const unsigned = name.includes("Uint");
  const big = name.includes("Big");
  const kernel = `${float ? "f" : "n"}${bytes}`;
  const limit = 1n << BigInt(unsigned ? 8 * bytes : 8 * bytes - 1);
  const convert = big ? BigInt : Number;
  return {
    Class,
    kernel,
    indexKernel: `${kernel}Index`,
    bytes,
    float,
    unsigned,
    big,
    lowest: float ? NaN : convert(unsigned ? 0 : -limit),
    highest: float ? NaN : convert(limit - 1n),
  };
}
