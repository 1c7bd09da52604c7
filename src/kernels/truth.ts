import { TRUTH } from "./binaries.js";
import type { Numbers } from "./numbers.js";
import { stage } from "./stage.js";

/** Whether a block holds an item of this truthiness. Undefined where no kernel serves. */
export function holds(block: Numbers, truthy: boolean): boolean | undefined {
  const staged = stage(TRUTH, block);
  return staged && Boolean(staged.kernels[block.element.kernel](staged.start, staged.end, truthy));
}
