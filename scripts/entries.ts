import { readFileSync } from "node:fs";
import { join } from "node:path/posix";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));

/** The file of each entry point, within src/ or dist/ and without its extension: "async/index". */
export const ENTRIES = Object.keys(exports)
  .filter((subpath) => subpath !== "./package.json")
  .map((subpath) => join(subpath, "index"));
