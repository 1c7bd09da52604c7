import { posix } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ENTRY_POINTS } from "../package/entry-points.js";
import { run, temporaryFolder, tool } from "./folder.js";
import { testInstalled } from "./installed.js";
import { manifest, packBuild } from "./packed.js";

const folder = temporaryFolder();
let tarball: string;

beforeAll(async () => {
  tarball = await packBuild(folder);
});

test("the package has no other entry points", () => {
  const specifiers = Object.keys(manifest.exports).map((path) => posix.join("shortfold", path));
  const expected = [...ENTRY_POINTS.map(({ specifier }) => specifier), "shortfold/package.json"];
  expect(specifiers.sort()).toEqual(expected.sort());
});

test("publint has no remark", async () => {
  expect(await run(folder, tool("publint"), "run", tarball, "--strict")).toContain("All good");
});

test("Are The Types Wrong finds no problem under its strict profile", async () => {
  const flags = "--profile strict --no-definitely-typed --format ascii --no-color";
  const report = await run(folder, tool("attw"), tarball, ...flags.split(" "));
  for (const { specifier } of ENTRY_POINTS) expect(report).toContain(`"${specifier}"`);
});

describe("installed from the tarball", () => {
  testInstalled(async () => [tarball, "--offline"]);
});
