import { fail, kindOf } from "../errors.js";
import { type Holder, isObject } from "../protocol/hooks.js";
import { readInteger } from "../values/integers.js";
import { isList, typedArrayName } from "../values/kinds.js";
import {
  type Layout,
  printList,
  readIntegers,
  readShape,
  rowMajor,
  sizeOf,
  TENSOR,
} from "./layout.js";
import { flatten } from "./nested.js";
import { countOf, readStore, viewOf } from "./store.js";
import { Tensor } from "./tensor.js";
import type { NdArray, NestedNumbers, Store } from "./types.js";

/**
 * A view of flat data in row-major order, which sees later changes to the data. It is O(1) for a
 * typed array. Any other data is checked now, and copied for the length of each reduction.
 *
 * @throws RangeError for a shape that does not fit the data, or has more than 32 dimensions.
 * @throws TypeError for an item that is no number.
 * @example
 * sum(tensor(Int32Array.of(1, 2, 3, 4), [2, 2]), { axis: 0 }).toArray(); // [4, 6]
 */
export function tensor(data: Store, shape: ArrayLike<number>): Tensor;
/**
 * A copy of nested arrays, in O(n), or a view of a typed array or of a scijs or stdlib ndarray.
 *
 * @throws RangeError for ragged arrays, for strides that leave the data, and past 32 dimensions.
 * @throws TypeError for an item that is no number.
 * @example
 * max(tensor([[1, 5], [4, 2]]), { axis: 1 }).toArray(); // [5, 4]
 */
export function tensor(source: NestedNumbers | NdArray): Tensor;
export function tensor(source: unknown, shape?: unknown): Tensor {
  if (shape !== undefined) return fromFlat(readStore(source), readShape(shape));
  if (isList(source) && typedArrayName(source))
    return fromFlat(readStore(source), [countOf(source)]);
  if (isList(source) || typeof source === "number") {
    const view = flatten(source);
    return over(view.data, view);
  }
  if (isObject(source) && "data" in source) return over(readStore(source.data), layoutOf(source));
  const cure = "pass nested arrays, an ndarray, or data and a shape";
  return fail(TENSOR, `cannot make a tensor of ${kindOf(source)}`, cure);
}

function fromFlat(store: Store, shape: number[]): Tensor {
  if (sizeOf(shape) !== countOf(store)) {
    const cause = `the shape ${printList(shape)} needs data of length ${sizeOf(shape)}`;
    fail(TENSOR, `${cause}, not ${countOf(store)}`, undefined, RangeError);
  }
  return over(store, rowMajor(shape));
}

function layoutOf(ndarray: Holder): Layout {
  const shape = readShape(ndarray.shape);
  // stdlib gives an array of no dimensions one stride.
  const strides =
    shape.length > 0 ? readIntegers("strides", ndarray.stride ?? ndarray.strides) : [];
  if (strides.length !== shape.length) {
    const cause = `the strides ${printList(strides)} do not fit the shape ${printList(shape)}`;
    fail(TENSOR, cause, undefined, RangeError);
  }
  return { shape, strides, offset: readInteger(TENSOR, "the offset", ndarray.offset) };
}

/** Reads the store once, so that bad data is refused here and not by a later reduction. */
function over(store: Store, layout: Layout): Tensor {
  viewOf(store, layout);
  return new Tensor(store, layout, false);
}
