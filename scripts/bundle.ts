// Compiles src/ to the JavaScript of dist/.
import { build } from "rolldown";

const ENTRIES = ["", "adapters/", "async/", "sql/", "tensor/", "testing/"];

/** These become one file: V8 looks an imported name up at each use, and short calls would show it. */
const CORE = /src[\\/](errors|protocol|values|kernels|sources|engine|reductions)/;

/** Any other file stays apart, so that a user's bundler can drop a class that is not used. */
function chunkOf(id: string): string | undefined {
  return CORE.test(id) ? "core" : /src[\\/](.*(?<!index))\.ts$/.exec(id)?.[1];
}

await build({
  input: Object.fromEntries(ENTRIES.map((folder) => [`${folder}index`, `src/${folder}index.ts`])),
  tsconfig: "tsconfig.build.json",
  platform: "neutral",
  external: ["kysely"],
  preserveEntrySignatures: "allow-extension",
  output: {
    dir: "dist",
    cleanDir: true,
    chunkFileNames: "[name].js",
    minifyInternalExports: false,
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [{ name: chunkOf, debugName: "files" }],
    },
  },
});
