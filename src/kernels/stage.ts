import type { TypedArray } from "../values/kinds.js";
import { type Arena, createArena, type Kernels } from "./wasm.js";

/** Kernels read an array one block at a time. A block is small enough to stay in the L2 cache. */
export const BLOCK_BYTES = 65536;
/** What a kernel reads in one step, and so the least that it can read. */
export const STEP_BYTES = 64;

/**
 * Where a block is copied to. A large buffer usually starts 16 bytes into a cache line, behind the
 * allocator's header, and a copy between like places is a tenth to a fifth faster.
 */
export const STAGED_AT = 16;

/** The kernels of one module, ready to read one array. */
export interface Stage {
  readonly kernels: Kernels;
  /** Makes the bytes from `start` to `end` of the array readable, and gives their address. */
  load(start: number, end: number): number;
}

/** The arenas of `allocate`, by buffer. Their arrays are read in place. */
export const homes: WeakMap<ArrayBufferLike, Arena> = new WeakMap();

/** Where the blocks of any other array are copied to. */
let staging: Arena | false | undefined;

/** Readies a module's kernels for an array. Undefined where a plain loop must serve. */
export function stage(binary: string, array: TypedArray): Stage | undefined {
  if (array.byteLength < STEP_BYTES) return undefined;
  const { buffer, byteOffset } = array;
  const home = homes.get(buffer);
  staging ??= createArena(STAGED_AT + BLOCK_BYTES);
  const arena = home ?? staging;
  if (!arena) return undefined;
  const kernels = arena.kernels(binary);
  if (!kernels) return undefined;
  return {
    kernels,
    load(start, end) {
      if (home) return byteOffset + start;
      arena.bytes.set(new Uint8Array(buffer, byteOffset + start, end - start), STAGED_AT);
      return STAGED_AT;
    },
  };
}
