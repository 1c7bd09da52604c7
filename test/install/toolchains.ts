// The programs that toolchains/package.json installs. Each binary comes in a package for its
// platform, so the lock file covers it and no install script has to run.
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

const FOLDER = "test/install/toolchains";
const { platform, arch } = process;

function installed(path: string): string {
  const file = resolve(FOLDER, "node_modules", path);
  if (existsSync(file)) return file;
  throw new Error(`${file} is missing: these suites run on Linux with glibc, and on macOS on Arm`);
}

export const NODE_22 = installed(`node-22-${platform}-${arch}/bin/node`);
export const NODE_24 = installed(`node-24-${platform}-${arch}/bin/node`);
export const BUN = installed(`@oven/bun-${platform}-${arch.replace("arm64", "aarch64")}/bin/bun`);
export const DENO = installed(
  `@deno/${platform}-${arch}${platform === "linux" ? "-glibc" : ""}/deno`,
);
export const JEST = installed("jest/bin/jest.js");

const { devDependencies } = JSON.parse(readFileSync(`${FOLDER}/package.json`, "utf8"));

/** Each TypeScript but the checkout's own. */
export const COMPILERS = Object.keys(devDependencies)
  .filter((name) => name.startsWith("typescript-"))
  .map((name) => ({ name, tsc: installed(`${name}/bin/tsc`) }));
