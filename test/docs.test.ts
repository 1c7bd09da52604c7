// Compiles and runs the manual's samples. The `ts` blocks of a page form one module, in which
// `expression; // => value` and `expression; // throws Name` are checked.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";

const FOLDER = resolve("reports/samples");
const PAGES = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith(".md"))
  .map((path) => {
    const text = readFileSync(path, "utf8");
    const code = [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(([, block]) => block).join("\n");
    return { path, text, code, file: join(FOLDER, `${basename(path, ".md")}.ts`) };
  });
const SAMPLED = PAGES.filter(({ code }) => code !== "");
const SHOWN = /\/\/ (=>|throws) (.+)/g;

/** A page's `declare const name: Kysely` stands for the sample database of that name. */
const DATABASE = /^declare const (\w+): Kysely/;

/** Turns each shown result into an assertion. */
function withAssertions(code: string) {
  const source = ts.createSourceFile("page.ts", code, ts.ScriptTarget.Latest);
  const statements = source.statements.map((statement) => {
    const [, name] = DATABASE.exec(statement.getText(source)) ?? [];
    if (name) return `const ${name} = await (await import("../../test/sql/sample.js")).${name}();`;
    const shown = /^\s*\/\/ (=>|throws) (.+)/.exec(code.slice(statement.end));
    if (!shown || !ts.isExpressionStatement(statement)) return statement.getText(source);
    const expression = statement.expression.getText(source);
    const label = JSON.stringify(expression);
    return shown[1] === "=>"
      ? `check(${expression}, ${label}).toEqual(${shown[2]});`
      : `await check((async () => ${expression})(), ${label}).rejects.toHaveProperty("name", "${shown[2]}");`;
  });
  return `import { expect as check } from "vitest";\n${statements.join("\n")}`;
}

let program: ts.Program;

beforeAll(() => {
  mkdirSync(FOLDER, { recursive: true });
  for (const { file, code } of SAMPLED) writeFileSync(file, code);
  program = ts.createProgram(
    SAMPLED.map(({ file }) => file),
    {
      strict: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.Preserve,
      types: ["node"],
    },
  );
});

describe.each(SAMPLED)("the samples of $path", ({ file, code }) => {
  test("compile", () => {
    const faults = ts.getPreEmitDiagnostics(program, program.getSourceFile(file));
    expect(ts.formatDiagnostics(faults, ts.createCompilerHost({}))).toBe("");
  });

  test("give the results that they show", async () => {
    const runnable = file.replace(/\.ts$/, ".run.ts");
    writeFileSync(runnable, withAssertions(code));
    expect.assertions(code.match(SHOWN)?.length ?? 1);
    await import(runnable);
  });
});

test.each(PAGES)("the links of $path lead somewhere", ({ path, text }) => {
  const prose = text.replace(/```.*?```|`.*?`/gs, "");
  const broken = [...prose.matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].filter(
    ([, to, anchor]) => {
      const target = to ? join(dirname(path), to) : path;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

function anchorsOf(path: string) {
  return [...readFileSync(path, "utf8").matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}
