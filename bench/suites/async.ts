import { strictEqual } from "node:assert";
import { appendFileSync, createReadStream, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { nlargest, sum } from "shortfold/async";
import { isExactSum, isRoughSum } from "../checks.js";
import { type Case, defineCase, defineContender, type Entry } from "../harness/case.js";
import { doubles, random } from "../inputs.js";

/** "No more memory", with room for when the collector happens to run. */
const SAME_MEMORY = 0.8;
const LONGEST_LINE = 400;

async function* generate(values: number[]): AsyncGenerator<number> {
  for (const value of values) yield value;
}

function sumOf(kind: string, stream: (values: number[]) => AsyncIterable<number>): Case {
  return defineCase<number[]>({
    name: `sum of 10^5 numbers, ${kind}`,
    input: () => doubles(1e5),
    ours: (values) => sum(stream(values)),
    baselines: {
      "for await, inexact": {
        async run(values: number[]): Promise<number> {
          let total = 0;
          for await (const value of stream(values)) total += value;
          return total;
        },
        check: isRoughSum,
      },
    },
    check: isExactSum,
    targets: [{ times: 0.8, peer: "for await, inexact" }],
  });
}

/** Writes a file of lines of random length, about 1 MB at a time. */
function writeLines(megabytes: number): string {
  const path = join(mkdtempSync(join(tmpdir(), "shortfold-")), "lines.txt");
  const lines = Array.from(random(5000, 0, LONGEST_LINE + 1), (length) => "x".repeat(length));
  const piece = Buffer.from(`${lines.join("\n")}\n`);
  for (let written = 0; written < megabytes * 1e6; written += piece.length) {
    appendFileSync(path, piece);
  }
  return path;
}

function longestLines(megabytes: number): Entry<undefined> {
  return defineContender({
    setUp: () => writeLines(megabytes),
    run: (path) => nlargest(1000, createInterface(createReadStream(path)), { key: "length" }),
    tearDown: (path) => rmSync(dirname(path), { recursive: true }),
  });
}

export const cases: Case[] = [
  sumOf("async generator", generate),
  sumOf("Node.js stream", (values) => Readable.from(values)),
  sumOf("web stream", (values) => Readable.toWeb(Readable.from(values))),
  defineCase<undefined>({
    name: "the 1,000 longest lines of a 1 GB file",
    metric: "peak memory",
    input: () => undefined,
    ours: longestLines(1000),
    baselines: { "a 100 MB file": longestLines(100) },
    check(answer: unknown): void {
      const lines = answer as string[];
      strictEqual(lines.length, 1000);
      strictEqual(lines[0].length, LONGEST_LINE);
    },
    targets: [{ times: SAME_MEMORY, peer: "a 100 MB file" }],
  }),
];
