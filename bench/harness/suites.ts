import { readdirSync } from "node:fs";
import { parse } from "node:path";
import type { Case } from "./case.js";

const folder = new URL("../suites/", import.meta.url);

/** Every file in `suites/` is a suite, and exports its `cases`. */
export function suiteNames(): string[] {
  return readdirSync(folder)
    .map((file) => parse(file).name)
    .sort();
}

export async function loadSuite(name: string): Promise<Case[]> {
  const suite: { cases: Case[] } = await import(new URL(`${name}.js`, folder).href);
  return suite.cases;
}
