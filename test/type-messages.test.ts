import { fileURLToPath } from "node:url";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";

const preamble = `import * as shortfold from "shortfold";
declare const people: { name: string; height: number; age: number; born: Date }[];`;

const mistakes = [
  [`max(people, { key: "hieght" })`, `"height"`],
  [`min(people, { of: "hieght" })`, `"height"`],
  [`minmax(people, { of: "hieght", missing: "skip" })`, `"height"`],
  [`max(people, { of: "name", key: "lenght" })`, `"length"`],
  [`argmax(people, { key: "hieght" })`, `"height"`],
  [`sorted(people, { key: "hieght", reverse: true })`, `"height"`],
  [`nlargest(3, people, { key: "hieght" })`, `"height"`],
  [`nsmallest(3, people, { of: "hieght" })`, `"height"`],
  [`sum(people, { of: "hieght" })`, `"height"`],
  [`product(people, { of: "hieght" })`, `"height"`],
  [`any(people, { of: "hieght" })`, `"height"`],
  [`max(people, { key: "height", missing: "skipp" })`, `"skip"`],
] as const;

/** The compiler's messages for each call, as a user of the built package gets them. */
function compile(calls: readonly string[]): Map<string, string> {
  // The file exists only in memory. Its place in the package makes "shortfold" resolve.
  const path = fileURLToPath(new URL("mistakes.ts", import.meta.url));
  const lines = [...preamble.split("\n"), ...calls.map((call) => `shortfold.${call};`)];
  const file = ts.createSourceFile(path, lines.join("\n"), ts.ScriptTarget.ES2023);
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2023.d.ts"],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) => (name === path ? file : getSourceFile(name, ...rest));
  const diagnostics = ts.createProgram([path], options, host).getSemanticDiagnostics(file);
  return new Map(
    diagnostics.map(({ start = 0, messageText }) => [
      lines[file.getLineAndCharacterOfPosition(start).line],
      ts.flattenDiagnosticMessageText(messageText, "\n"),
    ]),
  );
}

let messages: Map<string, string>;

beforeAll(() => {
  messages = compile(mistakes.map(([call]) => call));
}, 60_000);

test.each(mistakes)("the compiler answers %s by suggesting %s", (call, meant) => {
  expect(messages.get(`shortfold.${call};`)).toContain(`Did you mean '${meant}'?`);
});
