import { copyFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { run } from "./folder.js";
import { projectWith } from "./packed.js";
import { COMPILERS } from "./toolchains.js";

const OWN = { name: "the checkout's TypeScript", tsc: resolve("node_modules/typescript/bin/tsc") };

const project = projectWith("test/install/consumer");

beforeAll(() => {
  for (const name of ["core", "sql"]) {
    copyFileSync(join(project, `${name}.ts`), join(project, `${name}.mts`));
  }
});

/** Compiles with declarations, and gives the folder of the result. */
async function compile(tsc: string, command: string): Promise<string> {
  const folder = `out-${crypto.randomUUID()}`;
  const flags = `--strict --declaration --target es2022 --lib es2022 --outDir ${folder}`;
  await run(project, process.execPath, tsc, ...`${command} ${flags}`.split(" "));
  return folder;
}

/** Runs a compiled consumer in a Node.js that cannot require an ES module. */
async function answersOf(file: string) {
  const code = `import("./${file}").then((m) => m.answers()).then(JSON.stringify).then(console.log)`;
  const args = ["--no-experimental-require-module", "--eval", code];
  return JSON.parse(await run(project, process.execPath, ...args));
}

// The project has no "type", so core.ts and sql.ts are CommonJS.
describe.each([...COMPILERS, OWN])("$name", ({ name, tsc }) => {
  test("node16 compiles CommonJS, ES modules and a mix of them", async () => {
    const files = "core.ts core.mts mixed.mts";
    const folder = await compile(tsc, `${files} --module node16 --skipDefaultLibCheck`);
    for (const file of ["core.js", "core.mjs"]) {
      expect(await answersOf(`${folder}/${file}`)).toMatchObject({ range: 10, async: 6 });
    }
  });

  test("node16 compiles a query, in both kinds of module", async () => {
    const folder = await compile(tsc, "sql.ts sql.mts --module node16 --skipLibCheck");
    expect(await answersOf(`${folder}/sql.js`)).toMatchObject({ years: 121 });
  });

  // TypeScript 6 deprecates node10.
  if (!name.startsWith("typescript-5")) return;

  test("node10 finds every entry point", async () => {
    const flags = "--module commonjs --moduleResolution node10 --esModuleInterop --skipLibCheck";
    const folder = await compile(tsc, `core.ts sql.ts ${flags}`);
    expect(await answersOf(`${folder}/core.js`)).toMatchObject({ range: 10, async: 6 });
  });
});
