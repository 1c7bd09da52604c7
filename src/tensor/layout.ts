import { fail, MAX_COLLECTED, type Site, shown } from "../errors.js";
import { readInteger } from "../values/integers.js";
import { isList, type NumberArray } from "../values/kinds.js";

export const MAX_DIMENSIONS = 32;

export const TENSOR: Site = { name: "tensor" };

/** Item `[i, j, …]` is at the address `offset + i * strides[0] + j * strides[1] + …`. */
export interface Layout {
  readonly shape: readonly number[];
  readonly strides: readonly number[];
  readonly offset: number;
}

/** A layout whose every address is inside `data`. */
export interface View extends Layout {
  readonly data: NumberArray;
}

/** How many items a shape holds. */
export function sizeOf(shape: readonly number[]): number {
  return shape.includes(0) ? 0 : shape.reduce((size, length) => size * length, 1);
}

/** The layout in which the last index runs fastest. */
export function rowMajor(shape: readonly number[]): Layout {
  return { shape, strides: shape.map((_, axis) => sizeOf(shape.slice(axis + 1))), offset: 0 };
}

export function printList(list: readonly number[]): string {
  return `[${list.join(", ")}]`;
}

/** Checks a shape, and returns a copy. */
export function readShape(shape: unknown): number[] {
  if (isList(shape)) checkDimensions(shape.length);
  const lengths = readIntegers("shape", shape);
  const refuse = (cause: string): never =>
    fail(TENSOR, `the shape ${printList(lengths)} ${cause}`, undefined, RangeError);
  if (lengths.some((length) => length < 0)) refuse("has a negative length");
  if (!Number.isSafeInteger(sizeOf(lengths))) refuse("holds 2^53 items or more");
  return lengths;
}

/** Checks a list of integers, and returns a copy. */
export function readIntegers(what: string, list: unknown): number[] {
  if (!isList(list)) fail(TENSOR, `the ${what} must be an array, not ${shown(list)}`);
  return Array.from(list, (value) => readInteger(TENSOR, `each entry of the ${what}`, value));
}

export function checkDimensions(count: number): void {
  if (count > MAX_DIMENSIONS) {
    fail(TENSOR, `there are more than ${MAX_DIMENSIONS} dimensions`, undefined, RangeError);
  }
}

/** Refuses to collect more than `MAX_COLLECTED` items. */
export function checkRoom(site: Site, shape: readonly number[]): void {
  if (sizeOf(shape) > MAX_COLLECTED) {
    const cause = `cannot collect the shape ${printList(shape)}: it has more than 100 million items`;
    fail(site, cause, undefined, RangeError);
  }
}

/** Refuses a layout that has an address outside data of this length. */
export function checkFit({ shape, strides, offset }: Layout, length: number): void {
  if (sizeOf(shape) === 0) return;
  let lowest = offset;
  let highest = offset;
  for (const [axis, stride] of strides.entries()) {
    if (stride < 0) lowest += (shape[axis] - 1) * stride;
    else highest += (shape[axis] - 1) * stride;
  }
  if (lowest >= 0 && highest < length) return;
  const layout = `${printList(shape)} with strides ${printList(strides)} and offset ${offset}`;
  const cause = `the shape ${layout} reaches index ${lowest < 0 ? lowest : highest}`;
  fail(TENSOR, `${cause}, but the data has length ${length}`, undefined, RangeError);
}

/** The address of each item, in row-major order. */
export function* addresses({ shape, strides, offset }: Layout): Generator<number, void> {
  const index = shape.map(() => 0);
  let address = offset;
  for (let left = sizeOf(shape); left > 0; left--) {
    yield address;
    for (let axis = shape.length - 1; axis >= 0; axis--) {
      address += strides[axis];
      if (++index[axis] < shape[axis]) break;
      address -= strides[axis] * shape[axis];
      index[axis] = 0;
    }
  }
}
