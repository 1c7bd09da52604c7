import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { Contender } from "./case.js";

const PYTHON = "python3";
const SCRIPT = fileURLToPath(new URL("time_numpy.py", import.meta.url));

interface Python {
  ask(request: string): Promise<unknown>;
  close(): Promise<unknown>;
}

/** Undefined where Python or NumPy is missing. */
export function numPyVersion(): string | undefined {
  const { status, stdout } = spawnSync(PYTHON, ["-c", "import numpy; print(numpy.__version__)"]);
  return status === 0 ? String(stdout).trim() : undefined;
}

/** A contender that evaluates `expression` in Python, which keeps the time itself. */
export function inNumPy(expression: string): Contender<unknown, Python> {
  return {
    setUp: (input) => startPython(expression, input),
    run: (python) => python.ask("answer"),
    time: async (python, duration) => Number(await python.ask(String(duration))),
    tearDown: (python) => python.close(),
  };
}

function startPython(expression: string, array: unknown): Python {
  if (!ArrayBuffer.isView(array)) throw new TypeError("NumPy's input must be a typed array");
  const dtype = array.constructor.name.replace("Array", "").toLowerCase();
  const child = spawn(PYTHON, [SCRIPT, expression, dtype, String(array.byteLength)], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const closed = once(child, "close");
  const replies = createInterface(child.stdout)[Symbol.asyncIterator]();
  child.stdin.write(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
  return {
    async ask(request) {
      child.stdin.write(`${request}\n`);
      const { done, value } = await replies.next();
      if (done) throw new Error(`Python ended without evaluating ${expression}`);
      return JSON.parse(value);
    },
    close() {
      child.stdin.end();
      return closed;
    },
  };
}
