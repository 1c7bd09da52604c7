// Gives the ES modules the declarations that tsc wrote to dist/cjs/. A copy would not do: a
// `unique symbol`, or a class with private members, is another type for each file that declares it,
// and a program may reach the package by both `import` and `require`.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path/posix";
import { ENTRIES } from "./entries.js";

/** This folder alone is copied, so that it names the build of Kysely that an ES module gets. */
const COPIED = "sql/";

const RELATIVE_IMPORT = /(?<=from "|import\(")\.[^"]*/g;

/** How the file at `from` in dist/ imports the one at `to` in dist/cjs/. */
const sharedPath = (from: string, to: string): string =>
  relative(dirname(from), join("cjs", to)).replace(/^(?!\.)/, "./");

function copyOf(path: string): string {
  return readFileSync(`dist/cjs/${path}`, "utf8").replace(RELATIVE_IMPORT, (specifier) => {
    const target = join(dirname(path), specifier);
    return target.startsWith(COPIED) ? specifier : sharedPath(path, target);
  });
}

for (const entry of ENTRIES.filter((entry) => !entry.startsWith(COPIED))) {
  writeFileSync(`dist/${entry}.d.ts`, `export * from "${sharedPath(entry, entry)}.js";\n`);
}

for (const file of readdirSync(`dist/cjs/${COPIED}`, { recursive: true, encoding: "utf8" })) {
  const path = COPIED + file.replaceAll("\\", "/");
  if (!path.endsWith(".d.ts")) continue;
  mkdirSync(dirname(`dist/${path}`), { recursive: true });
  writeFileSync(`dist/${path}`, copyOf(path));
}
