// What must hold in a user's project, however the package got there.
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ENTRY_POINTS } from "../package/entry-points.js";
import { npm, run, temporaryFolder, tool } from "./folder.js";
import { addDatabase } from "./packed.js";

const SQL = "shortfold/sql";

const LOADERS = [
  { loader: "import", load: "await import", type: "module" },
  { loader: "require", load: "require", type: "commonjs" },
];

const CONSUMERS = [
  { consumer: "an ES module", extension: "mts", module: "nodenext" },
  { consumer: "a CommonJS module", extension: "cts", module: "nodenext" },
  { consumer: "a bundler's module", extension: "mts", module: "preserve" },
];

/** @param prepare Gives the arguments of `npm install`. */
export function testInstalled(prepare: () => Promise<string[]>) {
  const project = temporaryFolder();

  async function evaluate(type: string, expression: string) {
    const code = `console.log(JSON.stringify(${expression}))`;
    return JSON.parse(await run(project, process.execPath, `--input-type=${type}`, "-e", code));
  }

  /** Compiles a file of consumer/, with declarations and no ambient types, and runs it. */
  async function answersOf(name: string, { extension, module }, ...options: string[]) {
    const file = `${name}-${module}.${extension}`;
    copyFileSync(`test/install/consumer/${name}.ts`, join(project, file));
    const flags = `--strict --declaration --target es2022 --lib es2022 --module ${module}`;
    await run(project, tool("tsc"), file, ...flags.split(" "), ...options);
    return evaluate("module", `await (await import("./${file.replace(/ts$/, "js")}")).answers()`);
  }

  function testNames(entryPoints: typeof ENTRY_POINTS) {
    describe.each(LOADERS)("$loader gives exactly the public names", ({ load, type }) => {
      test.each(entryPoints)("of $specifier", async ({ specifier, names }) => {
        expect(await evaluate(type, `Object.keys(${load}("${specifier}"))`)).toEqual(names);
      });
    });
  }

  beforeAll(async () => {
    writeFileSync(join(project, "package.json"), "{}");
    await npm(project, "install", ...(await prepare()));
  });

  describe("alone", () => {
    testNames(ENTRY_POINTS.filter(({ specifier }) => specifier !== SQL));

    test.each(CONSUMERS)("$consumer compiles and runs", async (consumer) => {
      expect(await answersOf("core", consumer, "--skipDefaultLibCheck")).toEqual({
        range: 10,
        hook: 2,
        generic: 3,
        container: 1,
        route: "vector",
        async: 6,
        tensor: [4, 5],
        adapter: 7,
      });
    });

    test("import and require share one copy, and so one registry", async () => {
      const required = `(await import("node:module")).createRequire(process.cwd() + "/")("shortfold")`;
      const same = `${required}.register === (await import("shortfold")).register`;
      expect(await evaluate("module", same)).toBe(true);
    });

    test(`${SQL} says that Kysely is missing`, async () => {
      await expect(evaluate("module", `await import("${SQL}")`)).rejects.toThrow(
        "Cannot find package 'kysely'",
      );
    });
  });

  describe("beside Kysely", () => {
    beforeAll(() => addDatabase(project));

    testNames(ENTRY_POINTS.filter(({ specifier }) => specifier === SQL));

    test.each(CONSUMERS)("$consumer compiles and runs", async (consumer) => {
      expect(await answersOf("sql", consumer, "--skipLibCheck")).toEqual({
        oldest: { name: "Grace", age: 85 },
        years: 121,
      });
    });
  });
}
