// Prints the longest lines of a text file of any size: `npm run longest-lines -- FILE [COUNT]`.
import { open } from "node:fs/promises";
import { nlargest } from "shortfold/async";

const [path, count = "10"] = process.argv.slice(2);
try {
  if (path === undefined) throw new Error("usage: npm run longest-lines -- FILE [COUNT]");
  const file = await open(path);
  const longest = await nlargest(Number(count), file.readLines(), { key: "length" });
  for (const line of longest) console.log(`${line.length}\t${line}`);
} catch (error) {
  process.stderr.write(`${error instanceof Error ? error.message : error}\n`);
  process.exitCode = 1;
}
