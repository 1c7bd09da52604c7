import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { compileFunction } from "node:vm";
import { build } from "esbuild";

/**
 * Compiles a file, with the library, into a function of `(modules, probe, require)`. Each call
 * evaluates them anew, so no state passes from one mutant to the next.
 *
 * @param modules Packages by name. They are shared, and those that the file needs are added.
 */
export async function bundle(file, modules, format = "esm") {
  const { outputFiles } = await build({
    // Stryker enters its sandbox after esbuild has noted the working directory.
    entryPoints: [resolve(file)],
    bundle: true,
    write: false,
    format,
    // `import()` becomes `require()`, by which the runner gives a fresh copy of the library.
    supported: { "dynamic-import": false },
    plugins: [{ name: "mutation", setup: (bundler) => setUp(bundler, modules) }],
  });
  const code = outputFiles[0].text;
  const body =
    format === "esm"
      ? `return (async () => {${code}})();`
      : `const module = {}; ${code}; return module.exports;`;
  return compileFunction(`"use strict"; ${body}`, ["__modules", "__probe", "require"]);
}

function setUp(bundler, modules) {
  bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
    if (kind === "dynamic-import") return { external: true };
    if (!path.startsWith("shortfold")) return { path, namespace: "shared" };
    return { path: resolve(path.replace("shortfold", "src"), "index.ts") };
  });
  bundler.onLoad({ filter: /./, namespace: "shared" }, async ({ path }) => {
    modules[path] ??= await import(path);
    const exports = Object.keys(modules[path])
      .map((name) => JSON.stringify(name))
      .map((name, i) => `const _${i} = shared[${name}]; export { _${i} as ${name} };`);
    return { contents: `const shared = __modules["${path}"]; ${exports.join("\n")}` };
  });
  bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
    contents: inlineProbes(await readFile(path, "utf8")),
    loader: "ts",
  }));
}

/** Stryker's own probes are calls that look up strings, and would take most of a loop's time. */
function inlineProbes(code) {
  return code
    .replace(/stryMutAct_\w+\("(\d+)"\)/g, "(__probe.active === $1 && __probe.reach())")
    .replace(/stryCov_\w+\("([^)]+)"\)/g, (_, ids) => {
      const counts = ids.match(/\d+/g).map((id) => `__probe.hits[${id}]++`);
      return `__probe.hits ? (${counts}) : --__probe.fuel === 0 && __probe.refuel()`;
    });
}
