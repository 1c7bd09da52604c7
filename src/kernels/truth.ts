import type { TypedArray } from "../values/kinds.js";
import { TRUTH } from "./binaries.js";
import type { Element } from "./element.js";
import { BLOCK_BYTES, STEP_BYTES, stage } from "./stage.js";

/** Whether a typed array holds an item of this truthiness. Undefined where no kernel serves. */
export function holds(
  array: TypedArray,
  { kernel }: Element,
  truthy: boolean,
): boolean | undefined {
  const staged = stage(TRUTH, array);
  if (!staged) return undefined;
  const { byteLength } = array;
  // Blocks start small, because an early item often decides.
  for (let done = 0, size = 16 * STEP_BYTES; done < byteLength; size = BLOCK_BYTES) {
    const end = Math.min(done + size, byteLength);
    const start = Math.min(done, end - STEP_BYTES);
    const address = staged.load(start, end);
    if (staged.kernels[kernel](address, address + end - start, truthy)) return true;
    done = end;
  }
  return false;
}
