import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { isMemory, type Metric } from "./case.js";
import { MEMORY_FLAGS } from "./memory.js";
import type { Measurement } from "./result.js";

/**
 * Strips the benchmark's types into a folder under `parent` that lasts as long as this process.
 * Cases then run on bare Node.js: tsx would add a call wherever a named function is created.
 */
export function compile(parent: string): string {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, "compiled-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  buildSync({
    absWorkingDir: fileURLToPath(new URL("..", import.meta.url)),
    entryPoints: ["./**/*.ts"],
    outdir: folder,
  });
  return folder;
}

/** Measures a case in a process of its own. Gives nothing if that fails, and it says why itself. */
export async function measureInChild(
  compiled: string,
  suite: string,
  index: number,
  metric: Metric,
): Promise<Measurement[] | undefined> {
  const child = fork(join(compiled, "harness", "child.js"), [suite, String(index)], {
    execArgv: isMemory(metric) ? MEMORY_FLAGS : [],
  });
  let measurements: Measurement[] | undefined;
  child.on("message", (message: Measurement[]) => {
    measurements = message;
  });
  const [code] = await once(child, "close");
  return code === 0 ? measurements : undefined;
}
