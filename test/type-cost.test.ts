import { expect, test } from "vitest";
import { compile } from "./support/compiler.js";

const CALLS = [
  `max(ROWS, { key: "score" })`,
  `max(ROWS, { key: (row) => row.score })`,
  `min(ROWS, { of: "score" })`,
  `min(ROWS, { of: (row) => row.name })`,
  `max(ROWS, { of: "age", missing: "skip", default: null })`,
  `minmax(ROWS, { of: "at" })`,
  `argmax(ROWS, { key: "score" })`,
  `sum(ROWS, { of: "score" })`,
  `sum(ROWS, { of: "age", missing: "skip" })`,
  `sum(ROWS, (row) => row.score)`,
  `any(ROWS, (row) => row.score > 1)`,
  `nlargest(3, ROWS, { key: "score" })`,
  `sorted(ROWS, { key: "name", reverse: true })`,
  `sorted(ROWS, { key: "name", compare: (a, b) => a.localeCompare(b) })`,
];

/** A thousand calls, spread over `kinds` types of row: the compiler reuses its work within one. */
function thousandCalls(kinds: number): string {
  const rows = Array.from(
    { length: kinds },
    (_, kind) => `interface Row${kind} { name: string; score: number; age: number | null; at: Date }
      declare const rows${kind}: Row${kind}[];`,
  );
  const calls = Array.from({ length: 1000 }, (_, i) => {
    const kind = Math.floor(i / CALLS.length) % kinds;
    return `export const result${i} = ${CALLS[i % CALLS.length].replace("ROWS", `rows${kind}`)};`;
  });
  const imports = `import { any, argmax, max, min, minmax, nlargest, sorted, sum } from "shortfold";`;
  return [imports, ...rows, ...calls].join("\n");
}

// Each limit is half of what the types of version 0.1.0 take on the same file, with TypeScript 6.0.
test.each([
  { kinds: 1, limit: 45_182 },
  { kinds: 20, limit: 63_327 },
])(
  "a thousand calls on $kinds types of row take at most $limit instantiations",
  ({ kinds, limit }) => {
    const { program, errors } = compile(thousandCalls(kinds));
    expect(errors).toEqual([]);
    expect(program.getInstantiationCount()).toBeLessThanOrEqual(limit);
  },
);
