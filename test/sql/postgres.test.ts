import { CompiledQuery } from "kysely";
import { len, max, minmax, nsmallest, sum } from "shortfold/async";
import { fromPostgres, type fromSqlite } from "shortfold/sql";
import { afterAll, describe, expect, test } from "vitest";
import { openPostgres } from "../support/databases.js";
import { testContract } from "./contract.js";
import { collect, everything, execute, expectLaw, fill, type Schema, tables } from "./support.js";

const embedded = await openPostgres<Schema>();
const { db, traffic } = embedded;
await execute(db, "create type mood as enum ('sad', 'ok', 'happy')", "create domain cents as int8");
afterAll(() => db.destroy());

const quoted = (...values: unknown[]) => values.map((value) => `'${value}'`);
const source = fromPostgres(db, everything);
const numbers = source as AsyncIterable<{ v: number }>;
const FLOATS = quoted(0, 1.5, -2.25, 1024, "NaN", "Infinity", "-Infinity");
const BIGINTS = quoted(0, 9, 10, 2n ** 53n + 1n, 2n ** 63n - 1n, -(2n ** 63n));
const WORDS = quoted("", "a", "B", "é", "\uffff", "😀", "10", "9");
const TIMES = quoted(
  "1969-12-31 23:59:59",
  "2024-02-29 12:00:00.123",
  "2024-02-29 12:00:00.123456",
);

const SUMMED: [string, string[]][] = [
  ["int4", quoted(0, -7, 2147483647, 2147483646)],
  ["int8", BIGINTS],
  ["cents", BIGINTS],
  ["float4", FLOATS],
  ["float8", FLOATS],
  ["numeric", [...FLOATS, "'1e-400'"]],
  ["boolean", ["true", "false"]],
];

const ORDERED: [string, string[]][] = [
  ['text collate "unicode"', WORDS],
  ["mood", quoted("sad", "ok", "happy")],
  ["uuid", quoted(..."09af".split("").map((digit) => digit.repeat(32)))],
  ["timestamptz", TIMES],
  ["timestamp", TIMES],
  ["date", TIMES],
];

describe("the database gives the scan's answer", () => {
  test.each([...SUMMED, ...ORDERED])("for %s", async (type, literals) => {
    for (const table of tables(literals)) {
      await fill(db, type, table);
      await expectLaw(source, traffic, { sums: SUMMED.some(([name]) => name === type) });
    }
  });

  test.each([SUMMED[1], SUMMED[4]])("for %s, by shard", async (type, literals) => {
    for (const table of tables(literals)) {
      await fill(db, type, table);
      await expectLaw(fromPostgres(db, everything, { shardKey: "shard" }), traffic, { sums: true });
    }
  });
});

test.each([
  ["char(3)", quoted("a", "a\t", "")],
  ["jsonb", quoted(1, 10, 9)],
  ["int[]", quoted("{1,2}", "{1}", "{}")],
  ["timestamp", [...TIMES, "'-infinity'"]],
])("%s, which it orders otherwise, is scanned", async (type, literals) => {
  await fill(db, type, literals);
  await expectLaw(source, traffic, { pushed: false, sums: true });
});

test("int8 is read as bigints and numeric as numbers", async () => {
  await fill(db, "int8", ["9", "10"]);
  expect(await minmax(source, { of: "v" })).toEqual([9n, 10n]);
  await fill(db, "numeric", ["9.5", "10"]);
  expect(await max(source, { key: "v" })).toEqual({ id: 1, shard: 1, v: 10 });
});

test("opposite infinities make a NaN that is not skipped", async () => {
  await fill(db, "float8", quoted("Infinity", "-Infinity"));
  expect(await sum(numbers, { of: "v", missing: "skip" })).toBeNaN();
});

test("a negative zero keeps its sign, is falsy, and adds up to +0", async () => {
  await fill(db, "float8", ["'-0'"]);
  expect(await max(source, { of: "v" })).toBe(-0);
  await expectLaw(source, traffic, { sums: true });
  await expectLaw(fromPostgres(db, everything, { shardKey: "shard" }), traffic, { sums: true });
});

test("of two columns with one name the last counts, as it does for the driver", async () => {
  await fill(db, "int8", ["5", "6", "7", "8"]);
  const joined = fromPostgres(db, (db) =>
    db.selectFrom("t as u").innerJoin("t", "t.shard", "u.id").selectAll(),
  );
  expect(await collect(joined)).toContainEqual({ id: 3, shard: 0, v: 8n });
  await expectLaw(joined, traffic, { sums: true });
});

test.each([
  ["float8", "v"],
  ["text", 'v collate "C"'],
])("an index serves every probe of %s, whatever the query's own order", async (type, indexed) => {
  await fill(db, type, []);
  await execute(db, "insert into t select i, 0, i from generate_series(1, 20000) as i");
  await execute(db, `create index on t (${indexed})`, "analyze t");
  const ordered = fromPostgres(db, (db) => everything(db).orderBy("id"));
  for (const call of [
    () => minmax(ordered, { of: "v" }),
    () => nsmallest(5, ordered, { key: "v" }),
  ]) {
    await call();
    const [{ sql, parameters }] = traffic.statements.slice(-1);
    const plan = await db.executeQuery(CompiledQuery.raw(`explain ${sql}`, [...parameters]));
    expect(JSON.stringify(plan.rows)).not.toMatch(/Seq Scan|Sort/);
  }
});

test("shardKey must name a column, and is the only option", async () => {
  await fill(db, "int4", []);
  await expect(len(fromPostgres(db, everything, { shardKey: "typo" }))).rejects.toThrow(
    /no column "typo"/,
  );
  expect(() => fromPostgres(db, everything, { shardKey: 1 as never })).toThrow(/a column's name/);
  expect(() => fromPostgres(db, everything, { shard: "v" } as never)).toThrow(/unknown option/);
  expect(() => fromPostgres(db, everything, "v" as never)).toThrow(/must be an object/);
});

testContract(embedded, fromPostgres as typeof fromSqlite);
