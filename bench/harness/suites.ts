import { readdirSync } from "node:fs";
import { parse } from "node:path";
import type { Grid } from "../grids/grid.js";
import type { Case } from "./case.js";
import { titleOf } from "./result.js";

/** A case, and where a child process finds it. */
export interface Listing {
  suite: string;
  index: number;
  subject: Case | Grid;
  title: string;
}

const folder = new URL("../suites/", import.meta.url);

/** Every file in `suites/` is a suite, and exports its `cases`. A grid counts as one case. */
export function suiteNames(): string[] {
  return readdirSync(folder)
    .map((file) => parse(file).name)
    .sort();
}

export async function loadSuite(name: string): Promise<(Case | Grid)[]> {
  const suite: { cases: (Case | Grid)[] } = await import(new URL(`${name}.js`, folder).href);
  return suite.cases;
}

export async function listCases(): Promise<Listing[]> {
  const listings: Listing[] = [];
  for (const suite of suiteNames()) {
    for (const [index, subject] of (await loadSuite(suite)).entries()) {
      listings.push({ suite, index, subject, title: titleOf({ suite, name: subject.name }) });
    }
  }
  return listings;
}

/** A word that ends in a colon names a suite, so `max:` leaves out `minmax:`. */
export function matches({ suite, title }: Listing, word: string): boolean {
  const lower = word.toLowerCase();
  return lower.endsWith(":") ? lower === `${suite}:` : title.toLowerCase().includes(lower);
}
