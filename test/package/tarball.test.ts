import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ENTRY_POINTS } from "./entry-points.js";
import { pack, run, temporaryFolder, tool } from "./folder.js";
import { testInstalled } from "./installed.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const folder = temporaryFolder();
let tarball: string;

// A copy without scripts is packed, since `prepare` would rebuild dist/ while other tests read it,
// and npm 10 runs it even with --ignore-scripts.
beforeAll(async () => {
  for (const path of [...manifest.files, "README.md", "LICENSE"]) {
    cpSync(path, join(folder, path), { recursive: true });
  }
  writeFileSync(join(folder, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  tarball = await pack(folder);
});

test("the package has no other entry points", () => {
  const specifiers = Object.keys(manifest.exports).map((path) => posix.join("shortfold", path));
  const expected = [...ENTRY_POINTS.map(({ specifier }) => specifier), "shortfold/package.json"];
  expect(specifiers.sort()).toEqual(expected.sort());
});

test("publint has no remark", async () => {
  expect(await run(folder, tool("publint"), "run", tarball, "--strict")).toContain("All good");
});

// There is no CommonJS build: `require` loads the ES module, which this tool's compiler predates.
test("Are The Types Wrong finds no problem for an ESM-only package", async () => {
  const flags = "--profile esm-only --no-definitely-typed --format ascii --no-color";
  const report = await run(folder, tool("attw"), tarball, ...flags.split(" "));
  for (const { specifier } of ENTRY_POINTS) expect(report).toContain(`"${specifier}"`);
});

describe("installed from the tarball", () => {
  testInstalled(async () => [tarball, "--offline"]);
});
