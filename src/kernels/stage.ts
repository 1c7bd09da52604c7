import type { TypedArray } from "../values/kinds.js";
import { type Arena, createArena, type Kernels } from "./wasm.js";

/** Kernels read an array one block at a time. A block is small enough to stay in the L1 cache. */
export const BLOCK_BYTES = 16384;
/** What a kernel reads in one step. */
export const STEP_BYTES = 64;
/** Below this many items, a plain loop ends before a kernel has started. */
const MIN_VECTOR_LENGTH = 64;

/** The kernels of one module, ready to read one array. */
export interface Stage {
  readonly kernels: Kernels;
  /** Makes the bytes from `start` to `end` of the array readable, and gives their address. */
  load(start: number, end: number): number;
}

/** Null once it is known that there can be none. */
let staging: Arena | null | undefined;

/** Readies a module's kernels for an array. Undefined where a plain loop must serve. */
export function stage(binary: string, array: TypedArray): Stage | undefined {
  if (array.length < MIN_VECTOR_LENGTH) return undefined;
  if (staging === undefined) staging = createArena(BLOCK_BYTES) ?? null;
  const arena = staging;
  const kernels = arena?.kernels(binary);
  if (!arena || !kernels) return undefined;
  const { buffer, byteOffset } = array;
  return {
    kernels,
    load(start: number, end: number): number {
      arena.bytes.set(new Uint8Array(buffer, byteOffset + start, end - start));
      return 0;
    },
  };
}
