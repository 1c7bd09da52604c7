import { isDeepStrictEqual } from "node:util";
import { EVERYDAY_CALLS } from "./calls.js";
import { compileBuilder, compileSite, type Site } from "./compile.js";
import { DATA, reshape, WAYS } from "./data.js";
import type { Grid, Row, RowResult } from "./grid.js";

const SHAPES = 12;
const REHEARSED_SIZES = [5, 1000];
const REHEARSED_ITEMS = 3000;

/** A pass reads at least this many items, in arrays that differ, so no branch is learnt by heart. */
const PASS_ITEMS = 20_000;
const CELL_MS = 250;
const FEWEST_PASSES = 4;

/** Measures a grid in this process. Throws if an answer is wrong. */
export function measureGrid({ rows, sizes }: Grid): RowResult[] {
  rehearse([...new Set([...EVERYDAY_CALLS, ...rows])]);
  return rows.map((row) => ({ call: row.ours, data: row.data, ratios: measureRow(row, sizes) }));
}

/** The rest of a program: each library meets every kind of array, and many shapes of row. */
function rehearse(rows: Row[]): void {
  const ways = Object.values(WAYS);
  for (let shape = 0; shape < SHAPES; shape++) {
    for (const row of rows) {
      const data = DATA[row.data];
      for (const call of [row.ours, ...row.peers]) {
        const site = compileSite(reshape(call, data, shape));
        const build = compileBuilder(ways[shape % ways.length](reshape(data.item, data, shape)));
        for (const size of REHEARSED_SIZES) site(build(size, REHEARSED_ITEMS));
      }
    }
  }
}

function measureRow(row: Row, sizes: number[]): number[] {
  const { item, way = "pushed" } = DATA[row.data];
  const sites = [row.ours, ...row.peers].map(compileSite);
  // Each has its own data, since one can slow an array for the rest by boxing its numbers.
  const builders = sites.map(() => compileBuilder(WAYS[way](item)));
  return sizes.map((size) => {
    const inputs = builders.map((build) => build(size, PASS_ITEMS));
    const [ours, ...theirs] = fastestPasses(sites, inputs);
    check(row, sites, inputs);
    return Math.min(...theirs) / ours;
  });
}

/** The sites take turns, so a busy spell of the machine slows all of them alike. */
function fastestPasses(sites: Site[], inputs: unknown[][][]): number[] {
  const fastest = sites.map(() => Infinity);
  const deadline = performance.now() + CELL_MS;
  for (let pass = 0; pass < FEWEST_PASSES || performance.now() < deadline; pass++) {
    for (const [i, site] of sites.entries()) {
      const start = performance.now();
      site(inputs[i]);
      fastest[i] = Math.min(fastest[i], performance.now() - start);
    }
  }
  return fastest;
}

/** Comes after the timing, so that it is the optimised code whose answers are checked. */
function check(row: Row, [site, ...peers]: Site[], [input, ...copies]: unknown[][][]): void {
  const ours = site(input);
  const others = row.expected ? [compileSite(row.expected)] : peers;
  for (const [i, other] of others.entries()) {
    if (agree(ours, other(copies[i]))) continue;
    const where = `${input[0].length} ${row.data}`;
    throw new Error(`${row.ours} and ${row.expected ?? row.peers[i]} differ on ${where}`);
  }
}

/** Our sums are exact and the peers' are not, so numbers may differ by rounding. */
function agree(ours: unknown, theirs: unknown): boolean {
  if (isDeepStrictEqual(ours, theirs)) return true;
  if (typeof ours === "number" && typeof theirs === "number") {
    return Math.abs(ours - theirs) <= 1e-12 * Math.abs(ours);
  }
  if (!Array.isArray(ours) || !Array.isArray(theirs)) return false;
  return ours.length === theirs.length && ours.every((item, i) => agree(item, theirs[i]));
}
