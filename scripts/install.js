// Installs what a folder's lock file holds, so that each npm script works alone in a fresh clone.
// The folder is the argument, or else the checkout.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const folder = process.argv[2] ?? ".";
const { devDependencies } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const compiler = Object.keys(devDependencies).find((name) => name.startsWith("typescript"));

if (!existsSync(join(folder, "node_modules", compiler))) {
  // `npm pack --dry-run` and `--json` hand their flags down, and the install must ignore them.
  execSync("npm ci --ignore-scripts --include=dev --no-dry-run --no-json --no-audit --no-fund", {
    cwd: folder,
    stdio: ["ignore", process.stderr, process.stderr],
  });
}
