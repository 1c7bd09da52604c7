import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll } from "vitest";
import { npm, pack, temporaryFolder } from "./folder.js";

export const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/**
 * Packs the checkout's build in a folder, and gives the tarball's path. The copy has no scripts:
 * `prepare` would rebuild dist/ under other tests, and npm 10 runs it even with --ignore-scripts.
 */
export function packBuild(folder: string): Promise<string> {
  for (const path of [...manifest.files, "README.md", "LICENSE"]) {
    cpSync(path, join(folder, path), { recursive: true });
  }
  writeFileSync(join(folder, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  return pack(folder);
}

/** Gives a project Kysely and an SQLite. */
export function addDatabase(project: string) {
  for (const path of ["node_modules/kysely", "node_modules/node-sqlite3-wasm"]) {
    symlinkSync(resolve(path), join(project, path));
  }
}

/** A CommonJS project that has installed the tarball and a database, and holds a folder's files. */
export function projectWith(files: string): string {
  const [folder, project] = [temporaryFolder(), temporaryFolder()];
  beforeAll(async () => {
    writeFileSync(join(project, "package.json"), "{}");
    await npm(project, "install", await packBuild(folder), "--offline");
    addDatabase(project);
    cpSync(files, project, { recursive: true });
  });
  return project;
}
