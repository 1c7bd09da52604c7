// Installs the development dependencies in a fresh clone, so that each npm script works alone.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

if (!existsSync(new URL("../node_modules/typescript", import.meta.url))) {
  // `npm pack --dry-run` and `--json` hand their flags down, and the install must ignore them.
  execSync("npm ci --ignore-scripts --include=dev --no-dry-run --no-json --no-audit --no-fund", {
    stdio: ["ignore", process.stderr, process.stderr],
  });
}
