// Holds every step that is sent against the scan: alone, in a plan, and in groups.
import fc from "fast-check";
import * as reductions from "shortfold/async";
import { expect } from "vitest";
import type { Traffic } from "../support/databases.js";
import { collect, type Row, type Source, tables } from "./support.js";

type Step = [name: string, options: Row, first?: number | number[]];
type By = string | string[] | undefined;

export interface Expected {
  /** The steps that may scan. None does unless it is named. */
  scanned?: RegExp;
  /** Whether the column is one of numbers. */
  sums?: boolean;
  /** Whether a spread is the engine's own. */
  rounded?: boolean;
}

const api = reductions as unknown as Record<string, (...args: unknown[]) => Promise<any>>;
const of = "v";
const DOWN = { key: "v", reverse: true };

function stepsFor(missing: string | undefined, sums: boolean): Step[] {
  const steps: Step[] = [
    ["mode", { of }],
    ["minmax", { of }],
    ["min", { key: "v" }],
    ["max", { key: [DOWN, "id"] }],
    ["minmax", { key: ["shard", "v", "id"] }],
    ["nlargest", { of }, 2],
    ["nsmallest", { key: [{ key: "shard", reverse: true }, DOWN, "id"] }, 4],
    ["median", { of, method: "lower" }],
    ["quantile", { of, method: "higher" }, [0, 0.3, 1]],
    ["median", { key: "v", method: "higher" }],
  ];
  if (sums) {
    steps.push(
      ["sum", { of }],
      ["mean", { of }],
      ["variance", { of }],
      ["stdev", { of, population: true }],
      ["median", { of }],
      ["quantile", { of }, [1 / 3, 0.9, 0.25]],
    );
  }
  return steps.map(([name, options, first]) => [name, { ...options, missing }, first]);
}

function allSteps(sums: boolean): Step[] {
  return [
    ["len", {}],
    ["count", { of }],
    ["any", { of }],
    ["all", { of }],
    ["max", { of, missing: "skip", default: "none" }],
    ["quantile", { of, method: "lower", missing: "skip", default: "none" }, [0.5, 1]],
    ["nsmallest", { of }, 0],
    ...["first", "last"].flatMap((missing): Step[] => [
      ["nlargest", { key: ["v", "id"], missing }, 3],
      ["nsmallest", { key: ["shard", DOWN, "id"], missing }, 2],
      ["nsmallest", { key: "v", missing }, 5],
    ]),
    ...[undefined, "skip", "throw"].flatMap((missing) => stepsFor(missing, sums)),
  ];
}

function argumentsOf([, options, first]: Step) {
  return first === undefined ? [options] : [first, options];
}

function callAlone(step: Step, source: unknown) {
  const [name, options, first] = step;
  return typeof first === "number"
    ? api[name](first, source, options)
    : api[name](source, ...argumentsOf(step));
}

/** For each group, its key and the steps' answers. */
async function callPlan(steps: Step[], source: unknown, by: By): Promise<[unknown, unknown[]][]> {
  const plan = (r: any) => ({ ...steps.map((step) => r[step[0]](...argumentsOf(step))) });
  if (!by) return [[undefined, Object.values(await api.summarize(source, plan))]];
  const groups: Map<unknown, object> = await api.summarizeBy(source, by, plan);
  return [...groups].map(([key, answers]) => [key, Object.values(answers)]);
}

function failure(call: Promise<unknown>) {
  return call.then(
    () => undefined,
    (error) => error.name,
  );
}

/** Allows for the exceptions: a tie, and the engine's rounding. `rows` are those of the group. */
async function expectAlike(
  step: Step,
  actual: any,
  rows: Row[],
  { rounded }: Expected,
  at: string,
) {
  const [name, options] = step;
  const expected = await callAlone(step, rows);
  const label = `${name} ${JSON.stringify(argumentsOf(step))} ${at} of ${rows.map(({ v }) => v)}`;
  if (options.key === "v") {
    const [got, wanted] = [actual, expected].map((answer) => [answer].flat() as Row[]);
    // Missing keys of every kind tie.
    const keys = (list: Row[]) => list.map(({ v }) => (Number.isNaN(v) ? null : v));
    expect(keys(got), label).toEqual(keys(wanted));
    expect(new Set(got.map(({ id }) => id)).size, label).toBe(got.length);
    for (const row of got) expect(rows, label).toContainEqual(row);
  } else if (name === "mode" && !Number.isNaN(expected)) {
    const times = await api.summarizeBy(rows, "v", (r: any) => r.len());
    expect(times.get(actual), label).toBe(times.get(expected));
  } else if (rounded && /variance|stdev/.test(name) && expected > 0) {
    expect(actual / expected, label).toBeCloseTo(1, 13);
  } else expect(actual, label).toEqual(expected);
}

/** `npm test` must be quick, so it is the run through every driver that tries the most. */
const IS_THOROUGH = process.env.SQL_DRIVER !== undefined;

/** The tables of these literals that the steps are tried on. */
export function tablesForSteps(literals: string[]) {
  const mixed = [...literals, "null", ...literals.slice(0, 3)];
  return IS_THOROUGH ? [...tables(literals), mixed] : [literals, mixed];
}

/** How many of the steps are also tried alone on a table, and as many of those that must fail. */
const SAMPLE = IS_THOROUGH ? 8 : 4;

let seed = 0;
const some = <T>(list: T[]): T[] =>
  fc
    .sample(fc.shuffledSubarray(list, { minLength: list.length }), { numRuns: 1, seed: seed++ })[0]
    .slice(0, SAMPLE);

/** The source has the columns `id`, `shard` and `v`. */
export async function expectSteps(source: Source, traffic: Traffic, expected: Expected = {}) {
  const rows = await collect(source);
  const steps = allSteps(expected.sums ?? false);
  const isSent = ([name]: Step) => !expected.scanned?.test(name);
  async function sent<T>(asked: Step[], call: () => Promise<T>) {
    const { streams } = traffic;
    const result = await call();
    if (asked.every(isSent))
      expect(traffic.streams, `${asked} of ${rows.map(({ v }) => v)}`).toBe(streams);
    return result;
  }

  for (const by of [undefined, "shard", seed % 2 ? "v" : ["v", "shard"]]) {
    const failures = await Promise.all(steps.map((step) => failure(callPlan([step], rows, by))));
    const working = steps.filter((_, index) => !failures[index]);
    const members = by && (await api.summarizeBy(rows, by, (r: any) => r.sorted({ key: "id" })));
    for (const plan of [working.filter(isSent), working.filter((step) => !isSent(step))]) {
      if (plan.length === 0) continue;
      const groups = await sent(plan, () => callPlan(plan, source, by));
      expect(groups).toHaveLength(members?.size ?? 1);
      for (const [key, answers] of groups) {
        for (const [index, step] of plan.entries()) {
          await expectAlike(step, answers[index], members?.get(key) ?? rows, expected, `by ${by}`);
        }
      }
    }
    for (const step of some(steps.filter((_, index) => failures[index]))) {
      const call = () => failure(by ? callPlan([step], source, by) : callAlone(step, source));
      expect(await sent([step], call), JSON.stringify([step, by])).toBe(
        failures[steps.indexOf(step)],
      );
    }
    for (const step of by ? [] : some(working)) {
      await expectAlike(
        step,
        await sent([step], () => callAlone(step, source)),
        rows,
        expected,
        "alone",
      );
    }
  }
}
