import { setTimeout } from "node:timers/promises";
import { GCProfiler, getHeapStatistics } from "node:v8";
import type { Runner } from "./runners.js";

/**
 * A small young generation keeps short-lived garbage to about 1 MiB of a peak. Without background
 * threads, no compiler or sweeper changes the count between two readings.
 */
export const MEMORY_FLAGS: string[] = [
  "--expose-gc",
  "--max-semi-space-size=1",
  "--single-threaded",
];

/** Memory in use only falls in a collection, so its peak is just before one, or at the end. */
export async function peakMemory({ run, state, check }: Runner): Promise<number> {
  const before = await bytesAlive();
  const profiler = new GCProfiler();
  profiler.start();
  const answer = await run(state);
  let peak = bytesInUse();
  for (const { beforeGC } of profiler.stop().statistics) {
    const { usedHeapSize, externalMemory } = beforeGC.heapStatistics;
    peak = Math.max(peak, usedHeapSize + externalMemory);
  }
  check(answer);
  return growth(before, peak);
}

export async function keptMemory({ run, state, check }: Runner): Promise<number> {
  const before = await bytesAlive();
  const answer = await run(state);
  const after = await bytesAlive();
  check(answer);
  return growth(before, after);
}

/** At least a byte, so that every ratio is finite. */
function growth(before: number, after: number): number {
  return Math.max(1, after - before);
}

/** The heap, with array buffers and WebAssembly memories. */
function bytesInUse(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

async function bytesAlive(): Promise<number> {
  if (!globalThis.gc) throw new Error("measuring memory needs --expose-gc");
  // A buffer leaves the count one collection after its owner.
  for (let pass = 0; pass < 3; pass++) {
    await setTimeout();
    globalThis.gc();
  }
  return bytesInUse();
}
