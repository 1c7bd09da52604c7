import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { findBinaries } from "./binaries.js";

const KEEPER = readFileSync(new URL("keeper.sh", import.meta.url), "utf8");

export type Sandbox = ReturnType<typeof openSandbox>;

/** A temporary folder to run PostgreSQL's programs in. No server in it outlives this process. */
export function openSandbox() {
  const binaries = findBinaries();
  const owner = process.getuid?.() === 0 ? nobody() : undefined;
  // These would redirect the driver, the programs, and the coordinator's own connections.
  for (const name of Object.keys(process.env)) if (name.startsWith("PG")) delete process.env[name];

  const folder = mkdtempSync(join(tmpdir(), "shortfold-shards-"));
  const handOver = (path: string) => owner && chownSync(path, owner.uid, owner.gid);
  handOver(folder);
  const env = { ...process.env, HOME: folder, LC_ALL: "C" };
  const options = { ...owner, env, cwd: "/", detached: true };
  const keeper = spawn("/bin/sh", ["-c", KEEPER, "keeper", join(binaries, "pg_ctl"), folder], {
    ...options,
    stdio: ["pipe", "ignore", "ignore"],
  });
  const cleared = once(keeper, "exit");

  return {
    folder,

    writeSecret(name: string, secret: string) {
      const path = join(folder, name);
      writeFileSync(path, secret, { mode: 0o600 });
      handOver(path);
      return path;
    },

    async run(program: string, ...args: string[]) {
      // Holding the keeper's input open makes it wait for a server that is still starting.
      const child = spawn(join(binaries, program), args, {
        ...options,
        stdio: [keeper.stdin, "ignore", "pipe"],
      });
      const [complaint, [code]] = await Promise.all([text(child.stderr), once(child, "close")]);
      if (code !== 0) throw new Error(`${program} failed: ${complaint}`);
    },

    async close() {
      keeper.stdin.destroy();
      await cleared;
    },
  };
}

/** PostgreSQL refuses to run as root. */
function nobody() {
  const id = (flag: string) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return { uid: id("-u"), gid: id("-g") };
}
