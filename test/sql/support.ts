import fc from "fast-check";
import { type Kysely, type KyselyPlugin, sql } from "kysely";
import * as reductions from "shortfold/async";
import { expect } from "vitest";
import type { Traffic } from "../support/databases.js";

export type Row = Record<string, unknown>;
export type Schema = Record<string, Row>;
export type Source = AsyncIterable<Row>;

export async function execute(db: Kysely<Schema>, ...statements: string[]) {
  for (const statement of statements) await sql.raw(statement).execute(db);
}

/** Makes the table `t` anew, with a serial `id` and a column `v` of these SQL literals. */
export async function fill(db: Kysely<Schema>, type: string, literals: string[]) {
  await execute(
    db,
    "drop table if exists t",
    `create table t (id integer, shard integer, v ${type})`,
  );
  const rows = literals.map((literal, id) => `(${id}, ${id % 3}, ${literal})`);
  if (rows.length > 0) await execute(db, `insert into t values ${rows.join(", ")}`);
}

export const everything = (db: Kysely<Schema>) => db.selectFrom("t").selectAll();

/** A plugin that changes each row of a result. */
export function mappingRows(change: (row: Row) => Row): KyselyPlugin {
  return {
    transformQuery: ({ node }) => node,
    transformResult: async ({ result }) => ({ ...result, rows: result.rows.map(change) }),
  };
}

export async function collect(source: Source) {
  const rows: Row[] = [];
  for await (const row of source) rows.push(row);
  return rows;
}

/** Seeded tables of these literals: an empty one, some without NULL and some with. */
export function tables(literals: string[]) {
  const draw = (pool: string[]) =>
    fc.sample(fc.array(fc.constantFrom(...pool), { minLength: 1, maxLength: 7 }), 2);
  return [[], ["null"], literals, ...draw(literals), ...draw([...literals, "null"])];
}

type Call = [name: string, options: Row, n?: number];

const MISSING = [{}, { missing: "skip" }, { missing: "throw" }];

function callsOn(sample: Row | undefined, sums: boolean): Call[] {
  const calls: Call[] = [
    ["len", {}],
    ["any", { of: "v" }],
    ["all", { of: "v" }],
    ["min", { of: "v", missing: "skip", default: "none" }],
    ["min", { key: "v", missing: "skip", initial: sample }],
    ["max", { of: "v", missing: "skip", initial: sample?.v ?? undefined }],
  ];
  for (const missing of MISSING) {
    calls.push(["minmax", { of: "v", ...missing }], ["max", { key: "v", ...missing }]);
    calls.push(
      ["nsmallest", { key: "v", ...missing }, 2],
      ["nlargest", { of: "v", ...missing }, 6],
    );
    if (sums) calls.push(["sum", { of: "v", ...missing }]);
  }
  if (sums) {
    calls.push(
      ["sum", { of: "v", missing: "skip", initial: sample?.v ?? undefined }],
      ["sum", { of: "v", missing: "skip", default: "none" }],
    );
  }
  return calls;
}

async function outcome([name, options, n]: Call, source: Source | Row[]) {
  const reduce = (reductions as Row)[name] as (...args: unknown[]) => Promise<unknown>;
  try {
    return { answer: await (n ? reduce(n, source, options) : reduce(source, options)) };
  } catch (error) {
    return { error: String(error).replace(/ \(item \d+\)/, "") };
  }
}

/** Holds each call on column `v` against the scan. With `pushed`, none of them may scan. */
export async function expectLaw(source: Source, traffic: Traffic, { pushed = true, sums = false }) {
  const rows = await collect(source);
  for (const call of callsOn(rows[0], sums)) {
    const label = `${call[0]} ${Object.entries(call[1]).join(" ")} of ${rows.map(({ v }) => v)}`;
    const { streams } = traffic;
    const actual = await outcome(call, source);
    const expected = await outcome(call, rows);
    if (pushed) expect(traffic.streams, label).toBe(streams);
    if (call[1].key && !expected.error && !actual.error) {
      // Any of several tied rows may come back, but each only once.
      const [got, wanted] = [actual, expected].map(({ answer }) => [answer].flat() as Row[]);
      const keys = (list: Row[]) => list.map(({ v }) => v);
      expect(keys(got), label).toEqual(keys(wanted));
      expect(new Set(got.map(({ id }) => id)).size, label).toBe(got.length);
      for (const row of got) expect(rows, label).toContainEqual(row);
    } else expect(actual, label).toEqual(expected);
  }
}
