import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import ts from "typescript";
import { expect, test } from "vitest";
import { ENTRY_POINTS } from "./entry-points.js";

const FOLDER = resolve("reports/api");
const HEADER =
  "// The public API and every type that it reaches. `npm run api:update` writes this.";

/** One module with each entry point as a namespace, so that a shared type is recorded once. */
function writeEntry(): string {
  const file = join(FOLDER, "entry.d.ts");
  const lines = ENTRY_POINTS.map(({ specifier }) => {
    const name = `${basename(specifier)}Entry`;
    const path = specifier.replace("shortfold", "../../dist");
    return `import * as ${name} from "${path}/index.js"; export { ${name} };`;
  });
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(file, lines.join("\n"));
  return file;
}

function extract(entry: string): string {
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    lib: ["es2023"],
    types: [],
    skipLibCheck: true,
  };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve("package.json"),
    configObject: {
      projectFolder: FOLDER,
      mainEntryPointFilePath: entry,
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: "shortfold",
        reportFolder: FOLDER,
        reportTempFolder: FOLDER,
      },
    },
  });
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => {
      message.handled = true;
    },
  });
  return readFileSync(join(FOLDER, "shortfold.api.md"), "utf8").split(/^```.*/m)[1];
}

/** Users can extend no class that has protected members, so those are internals too. */
function withoutInternals(code: string): string {
  const file = ts.createSourceFile("api.d.ts", code, ts.ScriptTarget.Latest);
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  return printer.printFile(file).replace(/^ +protected .*;\n/gm, "");
}

test("the public API is as recorded; after a deliberate change, run `npm run api:update`", async () => {
  const record = `${HEADER}\n${withoutInternals(extract(writeEntry()))}`;
  await expect(record).toMatchFileSnapshot("api.txt");
});
