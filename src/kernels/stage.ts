import type { TypedArray } from "../values/kinds.js";
import { DOUBLE, type Element } from "./element.js";
import { BLOCK_BYTES, type Numbers, SHORT } from "./numbers.js";
import { type Arena, createArena, type Kernels } from "./wasm.js";

/** What a kernel reads in one step. */
export const STEP_BYTES = 64;

/**
 * Where a block is copied to. A large buffer usually starts 16 bytes into a cache line, behind the
 * allocator's header, and a copy between like places is a tenth to a fifth faster.
 */
export const STAGED_AT = 16;

/** Behind the block, half as much room again for a kernel that writes. */
export const SCRATCH_AT: number = STAGED_AT + BLOCK_BYTES;

/** The kernels of one module, and the addresses between which they find a block. */
export interface Stage {
  readonly kernels: Kernels;
  readonly start: number;
  readonly end: number;
}

/** The arenas of `allocate`, by buffer. Their arrays are read in place. */
let homes: WeakMap<ArrayBufferLike, Arena> | undefined;

let staging: Arena | false | undefined;
const stagingViews = /* @__PURE__ */ new Map<Element, TypedArray>();
/** How many blocks have been copied. The last is still there. */
let copies = 0;

/** Has the kernels read the arrays in an arena's memory in place. */
export function addHome(arena: Arena): void {
  homes ??= new WeakMap();
  homes.set(arena.buffer, arena);
}

/** The arena that a buffer is the memory of, if `allocate` has made it. */
export function homeOf(buffer: ArrayBufferLike): Arena | undefined {
  return homes?.get(buffer);
}

/** The arena that blocks are copied to. */
export function stagingArena(): Arena | false {
  staging ??= createArena(SCRATCH_AT + BLOCK_BYTES / 2);
  return staging;
}

/** Whether a module's kernels serve so many items. If not, a plain loop must. */
export function hasKernels(binary: string, count: number): boolean {
  const arena = count >= SHORT && stagingArena();
  return arena !== false && arena.kernels(binary) !== false;
}

/** Readies a module's kernels to read a block. Undefined where a plain loop must serve. */
export function stage(binary: string, block: Numbers): Stage | undefined {
  const { numbers, element, count, home } = block;
  if (count < SHORT || count * element.bytes > BLOCK_BYTES) return undefined;
  const arena = home ?? stagingArena();
  const kernels = arena !== false && arena.kernels(binary);
  if (!kernels) return undefined;
  if (!home && (block.copy === 0 || block.copy !== copies)) copyToStage(block);
  const start = home ? numbers.byteOffset : STAGED_AT;
  return { kernels, start, end: start + count * element.bytes };
}

/**
 * Where a block of doubles may be made, so that it need not be copied. See `markStaged`. While such a
 * block is in use no other may be copied, so a part of it needs the staging arena as its `home`.
 */
export function stagedDoubles(): Float64Array {
  return stagingView(DOUBLE) as Float64Array;
}

/** Says that a block is, or is about to be, the one in the staging area. */
export function markStaged(block: Numbers): void {
  block.copy = ++copies;
}

function stagingView(element: Element): TypedArray {
  let view = stagingViews.get(element);
  if (!view) {
    const buffer = (stagingArena() || undefined)?.buffer ?? new ArrayBuffer(SCRATCH_AT);
    view = new element.Class(buffer, STAGED_AT, BLOCK_BYTES / element.bytes);
    stagingViews.set(element, view);
  }
  return view;
}

function copyToStage(block: Numbers): void {
  const { numbers, element, count } = block;
  const items = numbers.length === count ? numbers : numbers.subarray(0, count);
  // Both are of one class, whichever that is.
  (stagingView(element) as Float64Array).set(items as Float64Array);
  markStaged(block);
}
