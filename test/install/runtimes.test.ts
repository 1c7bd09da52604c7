import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as esbuild from "esbuild";
import * as rolldown from "rolldown";
import { describe, expect, test, vi } from "vitest";
import { ENTRY_POINTS } from "../package/entry-points.js";
import { run } from "./folder.js";
import { projectWith } from "./packed.js";
import { QUESTIONS } from "./survey/questions.cjs";
import { BUN, DENO, JEST, NODE_22, NODE_24 } from "./toolchains.js";

const NODES = [
  { name: "this Node.js", command: [process.execPath] },
  { name: "Node.js 22", command: [NODE_22] },
  { name: "Node.js 24", command: [NODE_24] },
];

const RUNTIMES = [
  ...NODES,
  { name: "Bun", command: [BUN, "--no-install"] },
  { name: "Deno", command: [DENO, "run", "--allow-read", "--allow-env", "--cached-only"] },
];

const SPECIFIERS = ENTRY_POINTS.map(({ specifier }) => specifier);

// Neither Deno nor Bun is to call its makers.
vi.stubEnv("DENO_NO_UPDATE_CHECK", "1").stubEnv("DO_NOT_TRACK", "1");

const project = projectWith("test/install/survey");
const outputOf = async (...command: string[]) => JSON.parse(await run(project, ...command));

async function expectRightAnswers(...command: string[]) {
  const { asked, wrong } = await outputOf(...command);
  expect(wrong).toEqual([]);
  for (const name of Object.keys(QUESTIONS)) expect(asked).toContain(`${name} of doubles`);
}

describe.each(RUNTIMES)("$name", ({ command }) => {
  test.each(["by-import.mjs", "by-require.cjs"])("gives the right answers %s", (script) =>
    expectRightAnswers(...command, script),
  );

  test("gives the very same functions to require and import", async () => {
    expect(await outputOf(...command, "both.cjs", ...SPECIFIERS)).toEqual([]);
  });
});

describe("a Node.js that cannot require an ES module", () => {
  const node = [NODE_22, "--no-experimental-require-module"];

  test("gives the right answers", () => expectRightAnswers(...node, "by-require.cjs"));

  test.each(ENTRY_POINTS)("gets exactly the names of $specifier", async ({ specifier, names }) => {
    const code = `JSON.stringify(Object.keys(require("${specifier}")).sort())`;
    expect(await outputOf(...node, "--print", code)).toEqual(names);
  });

  test("runs the library in strict mode", async () => {
    const code = `Object.hasOwn(require("shortfold").range, "caller")`;
    expect(await outputOf(...node, "--print", code)).toBe(false);
  });
});

test.each(NODES)("Jest as it comes gives the right answers on $name", async ({ command }) => {
  const cache = `--cacheDirectory=${join(project, "node_modules/.cache")}`;
  expect(await outputOf(...command, JEST, "--json", cache)).toMatchObject({ numPassedTests: 1 });
});

describe("a program with both require and import", () => {
  const program = `import { max } from "shortfold"; console.log(max === require("shortfold").max);`;

  test.each(["browser", "node"])("gets one copy from esbuild for %s", async (platform) => {
    const stdin = { contents: program, resolveDir: project };
    await esbuild.build({ stdin, platform, bundle: true, outfile: join(project, "esbuild.js") });
    expect(await outputOf(process.execPath, "esbuild.js")).toBe(true);
  });

  test.each(["browser", "node"])("gets one copy from Rolldown for %s", async (platform) => {
    const input = join(project, "program.js");
    writeFileSync(input, program);
    await rolldown.build({ input, platform, output: { file: join(project, "rolldown.mjs") } });
    expect(await outputOf(process.execPath, "rolldown.mjs")).toBe(true);
  });
});
