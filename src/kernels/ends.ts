import { ENDS } from "./binaries.js";
import { type Found, further, vectorExtreme } from "./extremes.js";
import type { Numbers } from "./numbers.js";
import { STEP_BYTES, stage } from "./stage.js";

/** `vectorExtreme` in both directions. Floats have a kernel that finds the two in one pass. */
export function vectorEnds(block: Numbers): [least: Found, greatest: Found] {
  const staged = block.element.float && stage(ENDS, block);
  if (!staged) return [vectorExtreme(block, -1), vectorExtreme(block, 1)];
  const { kernels, start, end } = staged;
  const { [block.element.kernel]: greatest, least } = kernels;
  const high = greatest(start, end - ((end - start) % STEP_BYTES), block.skipsNaN);
  const low = least();
  const lastHigh = greatest(end - STEP_BYTES, end, block.skipsNaN);
  return [further(low, least(), -1), further(high, lastHigh, 1)];
}
