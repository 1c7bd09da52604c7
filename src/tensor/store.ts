import { fail, kindOf } from "../errors.js";
import { viewOf as builtInView, elementOf, lengthOf } from "../kernels/element.js";
import { isObject } from "../protocol/hooks.js";
import { isExact } from "../sequences/positions.js";
import { read, readLength } from "../sources/v8/read.js";
import { isList, type NumberArray, typedArrayName } from "../values/kinds.js";
import {
  addresses,
  checkFit,
  checkRoom,
  type Layout,
  rowMajor,
  sizeOf,
  TENSOR,
  type View,
} from "./layout.js";
import type { Store } from "./types.js";

/** Checks that data can be read. Its items are checked as they are read. */
export function readStore(data: unknown): Store {
  if (elementOf(data)?.big) {
    const fits = BigInt64Array.prototype.every.call(data, isExact);
    const cure = fits
      ? "convert it with Float64Array.from(data, Number)"
      : "a number would round an item past 2^53, so reduce the array itself";
    fail(TENSOR, `the data must hold numbers, but it is ${kindOf(data)}`, cure);
  }
  const hasGet =
    isObject(data) && typeof data.get === "function" && typeof data.length === "number";
  if (isList(data) || hasGet) return data as Store;
  const kinds = "an array, a typed array or an object with get and length";
  return fail(TENSOR, `the data must be ${kinds}, not ${kindOf(data)}`);
}

/** How many items a list or a store holds. A typed array's class has no say in that. */
export function countOf(list: Store | ArrayLike<unknown>): number {
  return typedArrayName(list) ? lengthOf(list as NumberArray) : readLength(list as unknown[]);
}

/** A store's items as they are now: a typed array in place, and a copy of any other. */
export function viewOf(store: Store, layout: Layout): View {
  // An array can shrink, and a typed array can lose its buffer.
  const element = elementOf(store);
  const length = countOf(store);
  checkFit(layout, length);
  if (element) {
    const data =
      length > 0 ? builtInView(store as NumberArray, element, 0, length) : new Float64Array();
    return { ...layout, data: data as NumberArray };
  }
  // What a zero stride repeats is copied once.
  const shape = layout.shape.map((length, axis) =>
    layout.strides[axis] === 0 ? Math.min(length, 1) : length,
  );
  checkRoom(TENSOR, shape);
  const data = new Float64Array(sizeOf(shape));
  let size = 0;
  for (const address of addresses({ ...layout, shape })) {
    const item: unknown = "get" in store ? store.get(address) : read(store, address);
    data[size++] = typeof item === "number" ? item : refuseItem(item, `index ${address}`);
  }
  const strides = rowMajor(shape).strides.map((stride, axis) => (shape[axis] > 1 ? stride : 0));
  return { data, shape: layout.shape, strides, offset: 0 };
}

export function refuseItem(item: unknown, place: string): never {
  const cure = item == null ? "write a missing value as NaN" : undefined;
  return fail(TENSOR, `the item at ${place} must be a number, not ${kindOf(item)}`, cure);
}
