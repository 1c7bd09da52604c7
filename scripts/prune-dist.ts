// Removes what an earlier build made of a source file that is gone, so that it is never packed.
import { existsSync, readdirSync, rmSync } from "node:fs";

for (const path of readdirSync("dist", { recursive: true, encoding: "utf8" })) {
  const source = `src/${path.replace(/\.(js|d\.ts)$/, ".ts")}`;
  if (!existsSync(source)) rmSync(`dist/${path}`, { recursive: true, force: true });
}
