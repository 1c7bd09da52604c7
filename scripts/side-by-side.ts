// Runs each argument as a shell command, all at once, and fails if any of them does.
import { spawn } from "node:child_process";
import { once } from "node:events";

async function passes(command: string): Promise<boolean> {
  const [code] = await once(spawn(command, { shell: true, stdio: "inherit" }), "exit");
  return code === 0;
}

const commands = process.argv.slice(2);
const passed = await Promise.all(commands.map(passes));
for (const command of commands.filter((_, i) => !passed[i])) {
  process.stderr.write(`Failed, with its output above: ${command}\n`);
  process.exitCode = 1;
}
