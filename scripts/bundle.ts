// Compiles src/ to the ES modules of dist/, and to the CommonJS of dist/cjs/.
import { writeFileSync } from "node:fs";
import { type OutputOptions, rolldown } from "rolldown";
import { ENTRIES } from "./entries.js";

/** These become one file: V8 looks an imported name up at each use, and short calls would show it. */
const CORE = /src[\\/](errors|protocol|values|kernels|sources|engine|reductions)/;

/** Any other file stays apart, so that a user's bundler can drop a class that is not used. */
function chunkOf(id: string): string | undefined {
  return CORE.test(id) ? "core" : /src[\\/](.*(?<!index))\.ts$/.exec(id)?.[1];
}

const LAYOUT: OutputOptions = {
  chunkFileNames: "[name].js",
  minifyInternalExports: false,
  codeSplitting: {
    includeDependenciesRecursively: false,
    groups: [{ name: chunkOf, debugName: "files" }],
  },
};

const bundle = await rolldown({
  input: Object.fromEntries(ENTRIES.map((entry) => [entry, `src/${entry}.ts`])),
  tsconfig: "tsconfig.build.json",
  platform: "neutral",
  external: ["kysely"],
  preserveEntrySignatures: "allow-extension",
});
await bundle.write({ ...LAYOUT, dir: "dist", cleanDir: true });
// The source counts on strict mode, which only an ES module has without asking.
await bundle.write({ ...LAYOUT, dir: "dist/cjs", format: "cjs", strict: true, esModule: true });
await bundle.close();

writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
