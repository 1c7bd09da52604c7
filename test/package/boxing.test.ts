// In a process of its own and on the built package, since it is optimised code that does the harm.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test("no call boxes an array of doubles, whatever arrays the library has seen", () => {
  const script = "test/package/boxing-calls.js";
  const boxing = execFileSync(process.execPath, ["--allow-natives-syntax", script]);
  expect(JSON.parse(String(boxing))).toEqual([]);
});
