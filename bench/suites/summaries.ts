import { ok, strictEqual } from "node:assert";
import * as arquero from "arquero";
import * as d3 from "d3-array";
import { groupBy, maxBy, meanBy } from "es-toolkit";
import { rolling, summarize, summarizeBy } from "shortfold";
import { isClose } from "../checks.js";
import {
  BEST_LIBRARY,
  type Case,
  defineCase,
  defineContender,
  type Entry,
  NUMPY,
} from "../harness/case.js";
import { doubles, floats, random, SIZE } from "../inputs.js";
import { atLeast, SAME_COST } from "../targets.js";

interface Flight {
  origin: string | number;
  delay: number;
}

interface Delays {
  count: number;
  mean: number;
  max: number;
}

const ROWS = 200_000;
const NUMBERS = 1e6;
const ARQUERO = "arquero, inexact";

/** Each group has as many rows as any other, in no order. They come from JSON, as most rows do. */
function flights(count: number, groups: number, isText = true): Flight[] {
  const rows = Array.from(random(count), (delay, i) => ({
    origin: isText ? `A${(i % groups).toString(36)}` : i % groups,
    delay,
  }));
  return JSON.parse(JSON.stringify(rows.sort((a, b) => (a.delay % 1e-3) - (b.delay % 1e-3))));
}

const delaysBy = (rows: Iterable<Flight>): Map<unknown, Delays> =>
  summarizeBy(rows, "origin", (r) => ({
    count: r.len(),
    mean: r.mean({ of: "delay" }),
    max: r.max({ of: "delay" }),
  }));

const delaysOf = (rows: Flight[]): Delays => ({
  count: rows.length,
  mean: d3.mean(rows, (row) => row.delay) as number,
  max: d3.max(rows, (row) => row.delay) as number,
});

/** Checks the group of the first row, in a map or in a table. */
function hasDelays(answer: unknown, rows: Flight[]): void {
  const { origin } = rows[0];
  const found =
    answer instanceof Map
      ? (answer.get(origin) ?? answer.get(`${origin}`))
      : ((answer as arquero.ColumnTable).objects() as Flight[]).find(
          (row) => row.origin === origin,
        );
  isClose(found, delaysOf(rows.filter((row) => row.origin === origin)));
}

function grouped(groups: number, isText: boolean): Case {
  const job = `count, mean and max of 200,000 rows in ${groups.toLocaleString("en-US")} groups`;
  return defineCase<Flight[]>({
    name: `${job}, by ${isText ? "text" : "integers"}`,
    ...(isText && groups === 1000 && { headline: "a summary of 1,000 groups" }),
    input: () => flights(ROWS, groups, isText),
    ours: delaysBy,
    libraries: {
      "d3.rollup": (rows) => d3.rollup(rows, delaysOf, (row) => row.origin),
      "es-toolkit": (rows) => {
        const members = groupBy(rows, (row) => row.origin);
        const delays = new Map<unknown, Delays>();
        for (const origin in members) {
          const group = members[origin];
          const mean = meanBy(group, (row) => row.delay);
          const max = (maxBy(group, (row) => row.delay) as Flight).delay;
          delays.set(origin, { count: group.length, mean, max });
        }
        return delays;
      },
      arquero: (rows) =>
        arquero
          .from(rows)
          .groupby("origin")
          .rollup({
            count: arquero.op.count(),
            mean: arquero.op.mean("delay"),
            max: arquero.op.max("delay"),
          }),
    },
    check: hasDelays,
    ...atLeast(1.5, BEST_LIBRARY),
  });
}

/** Ten times the work, against ten calls on a tenth of it. */
function scaling(name: string, rows: number, groups: number): Case {
  const TENTHS = "ten calls on a tenth";
  const tenth = (): Flight[] => flights(ROWS, 1000);
  return defineCase<Flight[]>({
    name,
    input: () => flights(rows, groups),
    ours: delaysBy,
    baselines: {
      [TENTHS]: {
        setUp: tenth,
        run: (some: Flight[]) => Array.from({ length: 10 }, () => delaysBy(some))[0],
        check: (answer) => hasDelays(answer, tenth()),
      },
    },
    check: hasDelays,
    // The caches hold less of the larger one.
    ...atLeast(0.5, TENTHS),
  });
}

function groupMemory(
  name: string,
  rowsEach: number,
  sourceOf: (rows: Flight[]) => Iterable<Flight>,
): Case {
  const groups = 50_000;
  return defineCase<Flight[]>({
    name: `50,000 groups of ${rowsEach} rows, from ${name}`,
    metric: "peak memory",
    input: () => flights(groups * rowsEach, groups),
    ours: (rows) => delaysBy(sourceOf(rows)),
    check: hasDelays,
    targets: [{ atMost: 500 * groups }],
  });
}

const WINDOWED = {
  mean: (values: number[], size: number) => rolling(values, size, (r) => r.mean()),
  stdev: (values: number[], size: number) => rolling(values, size, (r) => r.stdev()),
  max: (values: number[], size: number) => rolling(values, size, (r) => r.max()),
  median: (values: number[], size: number) => rolling(values, size, (r) => r.median()),
};
const OF_WINDOW: Record<Name, (values: number[]) => unknown> = {
  mean: d3.mean,
  stdev: d3.deviation,
  max: d3.max,
  median: d3.median,
};
type Name = keyof typeof WINDOWED;
const THREE = ["mean", "stdev", "max"] as const;

function roll(names: readonly Name[], size: number): (values: number[]) => unknown[] {
  if (names.length === 1) return (values) => WINDOWED[names[0]](values, size);
  return (values) =>
    rolling(values, size, (r) => ({ mean: r.mean(), stdev: r.stdev(), max: r.max() }));
}

/** Checks the last window. */
function endsRight(
  names: readonly Name[],
  size: number,
): (answer: unknown, values: number[]) => void {
  return (answer, values) => {
    for (const name of names) {
      const last = Array.isArray(answer)
        ? answer.at(-1)
        : (answer as arquero.ColumnTable).object(NUMBERS - 1);
      const expected = OF_WINDOW[name](values.slice(-size)) as number;
      ok(Math.abs((last[name] ?? last) - expected) < 1e-6, `the last ${name} is not ${expected}`);
    }
  };
}

function inArquero(
  names: readonly Name[],
  finish = (table: arquero.ColumnTable): unknown => table,
): Entry<number[]> {
  const columns = names.map((name) => [name, arquero.rolling(`(d) => op.${name}(d.x)`, [-99, 0])]);
  return defineContender({
    setUp: (x: number[]) => arquero.table({ x }),
    run: (table) => finish(table.derive(Object.fromEntries(columns))),
  });
}

function shortWindow(name: Name): Case {
  return defineCase<number[]>({
    name: `rolling ${name} of 10^6 numbers, window 100`,
    ...(name === "mean" && { headline: "rolling mean" }),
    input: () => doubles(NUMBERS),
    ours: roll([name], 100),
    libraries: { [ARQUERO]: inArquero([name]) },
    check: endsRight([name], 100),
    ...atLeast(1, ARQUERO),
  });
}

/** Three calls give three columns, as arquero does. One plan gives an object for each window. */
const threeSteps: Case[] = [
  defineCase<number[]>({
    name: "rolling mean, stdev and max of 10^6 numbers, window 100, in three calls",
    input: () => doubles(NUMBERS),
    ours: (values) => [
      Object.fromEntries(THREE.map((name) => [name, WINDOWED[name](values, 100).at(-1)])),
    ],
    libraries: { [ARQUERO]: inArquero(THREE) },
    check: endsRight(THREE, 100),
    ...atLeast(1, ARQUERO),
  }),
  defineCase<number[]>({
    name: "rolling mean, stdev and max of 10^6 numbers, window 100, in one plan",
    headline: "rolling mean, stdev and max, as rows",
    input: () => doubles(NUMBERS),
    ours: roll(THREE, 100),
    libraries: { [ARQUERO]: inArquero(THREE) },
    baselines: { "arquero, as rows": inArquero(THREE, (table) => table.objects()) },
    check: endsRight(THREE, 100),
    ...atLeast(1, ARQUERO),
  }),
];

function longWindow(names: readonly Name[], times: number): Case {
  const SHORT = "a window of 100";
  return defineCase<number[]>({
    name: `rolling ${names.join(", ")} of 10^6 numbers, window 100,000`,
    input: () => doubles(NUMBERS),
    ours: roll(names, 100_000),
    baselines: { [SHORT]: { run: roll(names, 100), check: endsRight(names, 100) } },
    check: endsRight(names, 100_000),
    ...atLeast(times, SHORT),
  });
}

export const cases: Case[] = [
  defineCase({
    name: "minmax, mean and stdev in one plan, Float64Array, 2^20 items",
    input: () => floats(SIZE),
    ours: (values) =>
      Object.values(
        summarize(values, (r) => ({ ends: r.minmax(), mean: r.mean(), stdev: r.stdev() })),
      ).flat(),
    numpy: { expression: "x.min(), x.max(), x.mean(), x.std(ddof=1)" },
    check: (answer, values) =>
      isClose(answer, [...d3.extent(values), d3.fsum(values) / SIZE, d3.deviation(values)]),
    ...atLeast(1.3, NUMPY),
  }),
  defineCase<Flight[]>({
    name: "a plan of three steps, 50 rows",
    input: () => flights(50, 5),
    ours: (rows) =>
      summarize(rows, (r) => ({
        min: r.min({ of: "delay" }),
        mean: r.mean({ of: "delay" }),
        max: r.max({ of: "delay" }),
      })),
    libraries: {
      "three calls of d3": (rows) => ({
        min: d3.min(rows, (row) => row.delay),
        mean: d3.mean(rows, (row) => row.delay),
        max: d3.max(rows, (row) => row.delay),
      }),
    },
    check(answer, rows) {
      const { mean, max } = delaysOf(rows);
      isClose(answer, { mean, max });
      strictEqual((answer as { min: number }).min, Math.min(...rows.map((row) => row.delay)));
    },
    ...atLeast(0.3, BEST_LIBRARY),
  }),
  ...[10, 1000, 100_000].flatMap((groups) => [grouped(groups, true), grouped(groups, false)]),
  scaling("ten times the rows", 10 * ROWS, 1000),
  scaling("ten times the rows and the groups", 10 * ROWS, 10_000),
  groupMemory("an array", 2, (rows) => rows),
  groupMemory("an array", 20, (rows) => rows),
  groupMemory("an iterator", 20, (rows) => rows.values()),
  ...THREE.map(shortWindow),
  ...threeSteps,
  longWindow(THREE, SAME_COST),
  longWindow(["median"], 0.3),
];
