import type { NumberArray } from "../values/kinds.js";
import type { View } from "./layout.js";

/** A step along an axis adds `stride` to an item's address, and `pace` to its position. */
export interface Axis {
  readonly length: number;
  readonly stride: number;
  readonly pace: number;
}

/** An order in which to visit the items of a view that is not empty: as runs along one axis. */
export interface Walk {
  readonly data: NumberArray;
  /** Of the first item visited. */
  readonly address: number;
  readonly position: number;
  readonly run: Axis;
  /** The axes that lead from one run to the next, slowest first. */
  readonly outer: readonly Axis[];
}

/** Is given the first item of a run. Returns true to end the walk. */
type Visit = (address: number, position: number) => unknown;

/** A run this long repays the cost of starting on it. */
export const LONG_RUN = 64;

const POINT: Axis = { length: 1, stride: 1, pace: 0 };

/** Visits the items in row-major order. */
export function rowMajorWalk({ data, shape, strides, offset }: View): Walk {
  const outer = merge(shape.map((length, axis) => ({ length, stride: strides[axis], pace: 0 })));
  return { data, address: offset, position: 0, run: outer.pop() ?? POINT, outer };
}

/**
 * Visits the items by rising address, as far as that makes for long runs. Without `paces`, the
 * positions are not tracked, which lets more axes merge.
 */
export function memoryWalk(
  { data, shape, strides, offset }: View,
  paces?: readonly number[],
): Walk {
  let address = offset;
  let position = 0;
  const axes = shape.map((length, axis): Axis => {
    const stride = strides[axis];
    const pace = paces?.[axis] ?? 0;
    if (stride >= 0) return { length, stride, pace };
    address += (length - 1) * stride;
    position += (length - 1) * pace;
    return { length, stride: -stride, pace: -pace };
  });
  const outer = merge(axes.sort((a, b) => spread(b.stride) - spread(a.stride)));
  const enough = Math.min(LONG_RUN, Math.max(...outer.map(({ length }) => length)));
  const tightest = outer.findLastIndex(({ length }) => length >= enough);
  const [run = POINT] = outer.splice(tightest, 1);
  return { data, address, position, run, outer };
}

/** How badly a stride serves for runs. Zero is the worst, as no kernel can read such a run. */
export function spread(stride: number): number {
  return Math.abs(stride) || Number.MAX_VALUE;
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

/** Visits each run, in pieces of at most `limit` items. Returns true if `visit` ended the walk. */
export function eachRun(
  walk: Walk,
  limit: number,
  visit: (address: number, position: number, count: number) => unknown,
): boolean {
  const { length, stride, pace } = walk.run;
  return descend(walk.outer, 0, walk.address, walk.position, (address, position) => {
    for (let i = 0; i < length; i += limit) {
      const count = Math.min(length - i, limit);
      if (visit(address + i * stride, position + i * pace, count) === true) return true;
    }
    return false;
  });
}

function descend(
  axes: readonly Axis[],
  depth: number,
  address: number,
  position: number,
  visit: Visit,
): boolean {
  if (depth === axes.length) return visit(address, position) === true;
  const { length, stride, pace } = axes[depth];
  for (let i = 0; i < length; i++) {
    if (descend(axes, depth + 1, address + i * stride, position + i * pace, visit)) return true;
  }
  return false;
}
