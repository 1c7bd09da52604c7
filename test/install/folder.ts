import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";

/** An empty folder outside the checkout, which lasts as long as the suite that asks for it. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "shortfold-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

// A command that a test gave up waiting for must not outlive the run.
const running = new AbortController();
afterAll(() => running.abort());

/** Runs a command in a folder and gives what it printed. A failure's message has all its output. */
export function run(folder: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((succeed, fail) => {
    execFile(command, args, { cwd: folder, signal: running.signal }, (error, stdout) => {
      if (error) fail(new Error(`${error.message}\n${stdout}`));
      else succeed(stdout);
    });
  });
}

/** The command of one of the checkout's development dependencies. */
export const tool = (name: string) => resolve("node_modules/.bin", name);

export const npm = (folder: string, ...args: string[]) =>
  run(folder, "npm", ...args, "--no-audit", "--no-fund", "--no-update-notifier");

/** Runs `npm pack`, and gives the tarball's path. */
export async function pack(folder: string): Promise<string> {
  return join(folder, (await npm(folder, "pack", "--silent")).trim());
}
