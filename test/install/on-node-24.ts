// Runs Vitest on Node.js 24, with this script's arguments.
import { spawnSync } from "node:child_process";
import { NODE_24 } from "./toolchains.js";

const args = ["node_modules/vitest/vitest.mjs", "run", ...process.argv.slice(2)];
process.exitCode = spawnSync(NODE_24, args, { stdio: "inherit" }).status ?? 1;
