import type { NumberArray } from "../values/kinds.js";
import { rowMajor, type View } from "./layout.js";

/** A step along an axis adds `stride` to an item's address, and `pace` to its position. */
export interface Axis {
  readonly length: number;
  readonly stride: number;
  readonly pace: number;
}

/** An order in which to visit the items of a view that is not empty: in lines along one axis. */
export interface Route {
  readonly data: NumberArray;
  /** That of the first item. */
  readonly address: number;
  readonly line: Axis;
  /** The axes that lead from one line to the next, slowest first. */
  readonly outer: readonly Axis[];
}

/** Is given the first item of a line, or of a piece of one. Returns true to end the visits. */
type Visit = (address: number, position: number, count: number) => unknown;

/** A line this long repays the cost of starting on it. */
export const LONG_LINE = 64;

const POINT: Axis = { length: 1, stride: 1, pace: 1 };

/** Visits the items in row-major order. */
export function rowMajorRoute(view: View): Route {
  const outer = merge(axesOf(view));
  return { data: view.data, address: view.offset, line: outer.pop() ?? POINT, outer };
}

/** Visits the items as they lie in memory, as far as that makes for long lines. */
export function memoryRoute(view: View): Route {
  const outer = merge(axesOf(view).sort((a, b) => spread(b.stride) - spread(a.stride)));
  const enough = Math.min(LONG_LINE, Math.max(...outer.map(({ length }) => length)));
  const tightest = outer.findLastIndex(({ length }) => length >= enough);
  const [line = POINT] = outer.splice(tightest, 1);
  return { data: view.data, address: view.offset, line, outer };
}

/** How badly a stride serves for lines. Zero is the worst, as no kernel can read such a line. */
export function spread(stride: number): number {
  return Math.abs(stride) || Number.MAX_VALUE;
}

function axesOf({ shape, strides }: View): Axis[] {
  const paces = rowMajor(shape).strides;
  return shape.map((length, axis) => ({ length, stride: strides[axis], pace: paces[axis] }));
}

/** Drops the axes of length 1, and joins neighbours that step as one longer axis would. */
function merge(axes: readonly Axis[]): Axis[] {
  const merged: Axis[] = [];
  for (const axis of axes) {
    const { length, stride, pace } = axis;
    if (length === 1) continue;
    const slower = merged.at(-1);
    if (slower?.stride === length * stride && slower.pace === length * pace) {
      merged[merged.length - 1] = { length: slower.length * length, stride, pace };
    } else merged.push(axis);
  }
  return merged;
}

/** Visits each line, in pieces of at most `limit` items. */
export function eachLine({ address, line, outer }: Route, limit: number, visit: Visit): void {
  const { length, stride, pace } = line;
  const descend = (depth: number, start: number, position: number): boolean => {
    if (depth === outer.length) {
      for (let i = 0; i < length; i += limit) {
        if (visit(start + i * stride, position + i * pace, Math.min(length - i, limit)))
          return true;
      }
      return false;
    }
    const axis = outer[depth];
    for (let i = 0; i < axis.length; i++) {
      if (descend(depth + 1, start + i * axis.stride, position + i * axis.pace)) return true;
    }
    return false;
  };
  descend(0, address, 0);
}
