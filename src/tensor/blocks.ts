import { MAX_LANES, sharedRow } from "../kernels/lanes.js";
import type { NumberArray } from "../values/kinds.js";
import { eachRun, LONG_RUN, type Walk } from "./walk.js";

/** Copies at most `MAX_LANES` items to the front of the shared row, and returns that row. */
export function readRow(
  data: NumberArray,
  address: number,
  stride: number,
  count: number,
): Float64Array {
  const row = sharedRow();
  if (stride === 1 && count >= LONG_RUN) row.set(data.subarray(address, address + count));
  else for (let i = 0; i < count; i++) row[i] = data[address + i * stride];
  return row;
}

/** Visits a walk's items as typed arrays for the kernels: in place where they are contiguous. */
export function eachBlock(
  walk: Walk,
  visit: (block: NumberArray, position: number) => unknown,
): void {
  const { data } = walk;
  const { length, stride } = walk.run;
  eachRun(walk, stride === 1 ? length : MAX_LANES, (address, position, count) => {
    const block =
      stride === 1
        ? data.subarray(address, address + count)
        : readRow(data, address, stride, count).subarray(0, count);
    return visit(block, position);
  });
}

/** Visits a walk's items as doubles, for a plain loop. Returns true if `visit` ended the walk. */
export function eachRow(walk: Walk, visit: (row: Float64Array, count: number) => unknown): boolean {
  return eachRun(walk, MAX_LANES, (address, _, count) =>
    visit(readRow(walk.data, address, walk.run.stride, count), count),
  );
}
