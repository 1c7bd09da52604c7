import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { isMemory, type Metric } from "./case.js";
import { MEMORY_FLAGS } from "./memory.js";
import type { Measurement } from "./result.js";

/** A process has only one first call, and one reading is noise. */
const FIRST_CALLS = 9;

/**
 * Strips the benchmark's types into a folder under `parent` that lasts as long as this process.
 * Cases then run on bare Node.js: tsx would add a call wherever a named function is created.
 */
export function compile(parent: string): string {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, "compiled-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  buildSync({
    absWorkingDir: fileURLToPath(new URL("../..", import.meta.url)),
    entryPoints: ["./bench/**/*.ts", "./bench/**/*.py", "./test/support/*.ts"],
    loader: { ".py": "copy" },
    outdir: folder,
  });
  return join(folder, "bench");
}

/** Measures a case in processes of its own. Gives nothing if one fails, which says why itself. */
export async function measureApart(
  compiled: string,
  suite: string,
  index: number,
  metric: Metric,
): Promise<Measurement[] | undefined> {
  const runs: Measurement[][] = [];
  while (runs.length < (metric === "first call" ? FIRST_CALLS : 1)) {
    const run = await measureInChild<Measurement[]>(compiled, suite, index, metric);
    if (!run) return undefined;
    runs.push(run);
  }
  return runs[0].map((first, i) => ({ ...first, costs: runs.flatMap((run) => run[i].costs) }));
}

/** What one process sends for a case or a grid, unless it fails. */
export async function measureInChild<Sent>(
  compiled: string,
  suite: string,
  index: number,
  metric: Metric,
): Promise<Sent | undefined> {
  const child = fork(join(compiled, "harness", "child.js"), [suite, String(index)], {
    execArgv: isMemory(metric) ? MEMORY_FLAGS : [],
  });
  let measurements: Sent | undefined;
  child.on("message", (message: Sent) => {
    measurements = message;
  });
  const [code] = await once(child, "close");
  return code === 0 ? measurements : undefined;
}
