import { spawnSync } from "node:child_process";

/**
 * Awaits an expression over the built package's names in a process with a cap on its heap and its
 * time. Gives the error that it throws, as text, or else how the process ended.
 */
export function refusalOf(expression: string, heapMiB: number, seconds: number) {
  const program = `
    Object.assign(globalThis, await import("shortfold"), await import("shortfold/tensor"));
    const later = await import("shortfold/async");
    try { await (${expression}); } catch (error) { console.log(String(error)); }`;
  const { stdout, status, signal } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${heapMiB}`, "--input-type=module", "--eval", program],
    { encoding: "utf8", timeout: seconds * 1000 },
  );
  return stdout.trim() || `no refusal: the process ended with ${signal ?? status}`;
}
