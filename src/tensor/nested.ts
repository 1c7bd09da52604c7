import { fail, kindOf } from "../errors.js";
import { read } from "../sources/v8/read.js";
import { isList } from "../values/kinds.js";
import {
  checkDimensions,
  checkRoom,
  printList,
  rowMajor,
  sizeOf,
  TENSOR,
  type View,
} from "./layout.js";
import { countOf, refuseItem } from "./store.js";
import type { Nested } from "./types.js";

/** Copies nested arrays. The first entry at each depth sets the length for the rest. */
export function flatten(nested: unknown): View {
  const shape: number[] = [];
  for (let first = nested; isList(first); first = read(first, 0)) {
    checkDimensions(shape.push(countOf(first)));
  }
  checkRoom(TENSOR, listsOf(shape));
  const data = new Float64Array(sizeOf(shape));
  const path: number[] = [];
  let size = 0;
  const copy = (entry: unknown, depth: number): void => {
    if (depth === shape.length && !isList(entry)) {
      data[size++] = typeof entry === "number" ? entry : refuseItem(entry, printList(path));
    } else if (isList(entry) && countOf(entry) === shape[depth]) {
      for (let i = 0; i < shape[depth]; i++) {
        path[depth] = i;
        copy(read(entry, i), depth + 1);
      }
    } else refuseRagged(entry, path.slice(0, depth), shape[depth]);
  };
  copy(nested, 0);
  return { ...rowMajor(shape), data };
}

/** Deals items, in row-major order, into nested arrays. */
export function nest<T>(items: Iterator<T>, shape: readonly number[]): Nested<T> {
  checkRoom({ name: "toArray" }, listsOf(shape));
  const build = (depth: number): Nested<T> =>
    depth === shape.length
      ? items.next().value
      : Array.from({ length: shape[depth] }, () => build(depth + 1));
  return build(0);
}

/** The axes before the first empty one: even without items, they take that many arrays. */
function listsOf(shape: readonly number[]): readonly number[] {
  return shape.includes(0) ? shape.slice(0, shape.indexOf(0)) : shape;
}

function refuseRagged(entry: unknown, path: number[], length: number | undefined): never {
  const found = isList(entry) ? `has length ${countOf(entry)}` : `is ${kindOf(entry)}`;
  const first = length === undefined ? "is a number" : `has length ${length}`;
  const cause = `${printList(path)} ${found}, but ${printList(path.map(() => 0))} ${first}`;
  return fail(TENSOR, `the arrays are ragged: ${cause}`, undefined, RangeError);
}
