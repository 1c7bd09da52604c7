// The linter holds the other half: that imports never go in a circle.
import { readdirSync, readFileSync } from "node:fs";
import { posix, sep } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

/** The parts of src/, from the top down. */
const LAYERS = [
  ["index.ts"],
  ["sql"],
  ["async", "tensor", "adapters", "testing"],
  ["summaries"],
  ["sequences", "containers"],
  ["reductions"],
  ["engine"],
  ["sources"],
  ["kernels"],
  ["values"],
  ["protocol"],
  ["errors.ts"],
];

const partOf = (path: string) => path.split("/")[0];
const layerOf = (path: string) => LAYERS.findIndex((parts) => parts.includes(partOf(path)));

const FILES = readdirSync("src", { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".ts"))
  .map((path) => path.replaceAll(sep, "/"));

/** Imports of values and of types, re-exports, `import()` and `/// <reference>`. */
const IMPORTS = FILES.flatMap((file) => {
  const found = ts.preProcessFile(readFileSync(`src/${file}`, "utf8"));
  return [
    ...found.importedFiles,
    ...found.typeReferenceDirectives,
    ...found.libReferenceDirectives,
  ].map(({ fileName }) => ({ file, specifier: fileName }));
});

test("every part of src/ has its layer", () => {
  expect(new Set(FILES.map(partOf))).toEqual(new Set(LAYERS.flat()));
});

test("an import stays in its own part, or points down", () => {
  const breaches = IMPORTS.filter(({ file, specifier }) => {
    if (!specifier.startsWith(".")) return false;
    const target = posix.join(posix.dirname(file), specifier).replace(/\.js$/, ".ts");
    return partOf(target) !== partOf(file) && layerOf(target) <= layerOf(file);
  });
  expect(breaches).toEqual([]);
});

// The build has neither Node's types nor the DOM's, so it refuses their globals.
test("nothing comes from outside src/, but for Kysely in sql/", () => {
  const outside = IMPORTS.filter(({ specifier }) => !specifier.startsWith("."));
  const uses = outside.map(({ file, specifier }) => `${partOf(file)} imports ${specifier}`);
  expect(new Set(uses)).toEqual(new Set(["sql imports kysely"]));
});
