// Each route starts from the last commit, with nothing installed or built, and needs the registry.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { describe } from "vitest";
import { pack, run, temporaryFolder } from "./folder.js";
import { testInstalled } from "./installed.js";

const CHECKOUT = resolve(".");

describe("installed from a git URL", () => {
  testInstalled(async () => [`git+${pathToFileURL(CHECKOUT)}`]);
});

describe("installed from `npm pack` in a fresh clone", () => {
  const clone = temporaryFolder();
  testInstalled(async () => {
    await run(clone, "git", "clone", CHECKOUT, ".");
    return [await pack(clone)];
  });
});
