import { CompiledQuery, sql } from "kysely";
import { max, mean, minmax, nlargest, sum, summarizeBy, variance } from "shortfold/async";
import { fromSqlite } from "shortfold/sql";
import { afterAll, expect, test } from "vitest";
import { testContract } from "./contract.js";
import { openSqlite } from "./drivers/open.js";
import { expectSteps, tablesForSteps } from "./steps.js";
import {
  collect,
  everything,
  execute,
  expectLaw,
  fill,
  type Schema,
  type Source,
  tables,
} from "./support.js";

const embedded = openSqlite<Schema>();
const { db, traffic } = embedded;
afterAll(() => db.destroy());

const source = fromSqlite(db, everything);
const numbers = source as AsyncIterable<{ v: number }>;
const SAFE = `${Number.MAX_SAFE_INTEGER}`;
const WORDS = ["''", "' '", "'a'", "'B'", "'0'", "'12x'", "'\uffff'", "'😀'"];

test.each([
  ["integer", ["0", "-7", "1", SAFE, SAFE, `-${SAFE}`], true],
  ["integer", ["0", "3", "9007199254740992", "9223372036854775807", "-9223372036854775808"], true],
  ["real", ["0", "1.5", "-2.25", "1024", "9e999"], true],
  ["", ["0", "3", "0.5", "-1.5"], true],
  ["text collate nocase", WORDS, false],
  ["text collate rtrim", WORDS, false],
  ["blob", ["x''", "x'00'", "x'0001'", "x'ff'"], false],
])("the database gives the scan's answer for %s %j", async (type, literals, sums) => {
  for (const table of tables(literals)) {
    await fill(db, type, table);
    await expectLaw(source, traffic, { sums });
  }
  for (const table of tablesForSteps(literals)) {
    await fill(db, type, table);
    await expectSteps(source, traffic, {
      sums,
      ...(type !== "integer" && { scanned: /variance|stdev/ }),
    });
  }
});

test.each([
  [["1", "'12x'", "2.5"]],
  [["'a'", "x'00'"]],
  [["0.5", "9223372036854775807", "1"]],
  [["9e999", "-9e999"]],
  [["1", "9007199254740992.0", "9007199254740992", "1.0"]],
])("the mix %j gets the scan's answer or error", async (literals) => {
  await fill(db, "", literals);
  await expectLaw(source, traffic, { pushed: false, sums: true });
  await expectSteps(source, traffic, { sums: true, scanned: /./ });
});

test("text in UTF-16 is scanned", async () => {
  const other = openSqlite<Schema>();
  await execute(other.db, "pragma encoding = 'UTF-16le'");
  await fill(other.db, "text", WORDS);
  await expectLaw(fromSqlite(other.db, everything), other.traffic, { pushed: false });
  await expectSteps(fromSqlite(other.db, everything), other.traffic, { scanned: /./ });
  await other.db.destroy();
});

test("a column's integers are bigints once one is past 2^53", async () => {
  await fill(db, "integer", ["1", "9223372036854775807", "9223372036854775807"]);
  expect(await minmax(source, { of: "v" })).toEqual([1n, 2n ** 63n - 1n]);
  expect(await sum(numbers, { of: "v" })).toBe(2n ** 64n - 1n);
  expect(await sum(numbers, ({ v }) => v)).toBe(2n ** 64n - 1n);
  expect(await max(source, { of: "id" })).toBe(2);
});

test("safe integers may add up past 64 bits", async () => {
  await fill(db, "integer", new Array(2048).fill(SAFE));
  expect(await sum(numbers, { of: "v" })).toBe(2048 * Number.MAX_SAFE_INTEGER);
});

test("a sum with initial is rounded once", async () => {
  await fill(db, "integer", [SAFE, "2"]);
  expect(await sum(numbers, { of: "v", initial: 1 })).toBe(2 ** 53 + 2);
});

test("an integer past 2^53 never reaches the driver", async () => {
  await fill(db, "integer", ["9007199254740993"]);
  expect(await max(source, { of: "v" })).toBe(9007199254740993n);
  expect(await collect(source)).toEqual([{ id: 0, shard: 0, v: 9007199254740993n }]);
  await fill(db, "integer", [SAFE, "2"]);
  expect(await sum(numbers, { of: "v" })).toBe(9007199254740992);
});

test("one large integer makes bigints in every group", async () => {
  await fill(db, "integer", ["1", "2", "-9007199254740993"]);
  const highs = await summarizeBy(source, "shard", (r) => r.max({ of: "v" }));
  expect([...highs.values()]).toEqual([1n, 2n, -9007199254740993n]);
});

test.each([
  [["2147483648", "-2147483648", "2147483647", "2147483648"]],
  [["1700000000001", "1700000000002", "1700000000004"]],
  [["-4611686018427387905", "-4611686018427387904", "-4611686018427387900"]],
])("the mean and the variance of %j are exact, in one statement", async (literals) => {
  await fill(db, "integer", literals);
  for (const statistic of [mean, variance]) {
    traffic.statements.length = 0;
    expect(await statistic(numbers, { of: "v" })).toBe(await statistic(literals.map(BigInt)));
    expect(traffic.statements.filter(({ sql }) => sql.includes("shortfold_rows"))).toHaveLength(1);
  }
});

test("our conditions never meet a row that a join leaves out", async () => {
  await execute(
    db,
    "create table events (id integer, shard integer, body text)",
    `insert into events values (0, 0, '{"n":4}'), (1, 1, 'no JSON'), (2, 0, '{"n":9007199254740993}'), (3, 1, '{}')`,
    "create table parsed (id integer primary key)",
    "insert into parsed values (0), (2), (3)",
    `create view amounts as select events.id, shard, body ->> 'n' as v
      from events cross join parsed on parsed.id = events.id`,
  );
  const amounts = fromSqlite(db, (db) => db.selectFrom("amounts").selectAll());
  await expectLaw(amounts, traffic, { sums: true });
  await expectSteps(amounts, traffic, { sums: true });
});

test("a name that a join repeats is numbered, however often", async () => {
  await fill(db, "integer", ["5", "8"]);
  const joined = fromSqlite(db, (db) =>
    [1, 2, 3, 4, 5, 6].reduce<any>(
      (query, n) => query.innerJoin(`t as t${n}`, `t${n}.id`, "t.id"),
      everything(db).select(sql`t.v + 1`.as("7")),
    ),
  ) as Source;
  const [, last] = await collect(joined);
  expect(last).toMatchObject({ 7: 9, id: 1, v: 8, "v:1": 8, "v:5": 8, "id:6": 1 });
  expect(await max(joined, { key: "v" })).toEqual(last);
  expect(await max(joined, { of: "v:6" })).toBe(8);
});

test("a name that only looks numbered is kept", async () => {
  const row = { "10:1": 1, "10:2": 2, "10:3": 3, "10:4": 4, "10:30": 5 };
  const named = Object.entries(row).map(([name, value]) => sql.lit(value).as(name));
  const times = fromSqlite(db, (db) => db.selectNoFrom(named)) as Source;
  expect(await collect(times)).toEqual([row]);
  expect(await max(times, { of: "10:30" })).toBe(5);
});

test.each([300, 1200])("a table may have %d columns", async (width) => {
  const zeros = Array.from({ length: width }, (_, i) => `0 as z${i}`);
  await execute(
    db,
    "drop table if exists broad",
    `create table broad as select ${zeros}, 1 as id, 5 as v, 2.0 as r, '7' as text`,
    `insert into broad select ${zeros}, 2, 9007199254740993, 3, '8'`,
  );
  const broad = fromSqlite(db, (db) => db.selectFrom("broad").selectAll()) as Source;
  const rows = await collect(broad);
  expect(rows).toMatchObject([
    { z299: 0, id: 1, v: 5n, r: 2, text: "7" },
    { z299: 0, id: 2, v: 9007199254740993n, r: 3, text: "8" },
  ]);
  const { streams } = traffic;
  expect(await max(broad, { key: "id" })).toEqual(rows[1]);
  expect([...(await summarizeBy(broad, "id", (r) => r.max({ key: "v" }))).values()]).toEqual(rows);
  expect(traffic.streams).toBe(streams);
});

test("a plan is answered even where SQLite finds its statement too large", async () => {
  const names = Array.from({ length: 25 }, (_, i) => `v${i}`);
  const tables = Array.from({ length: 30 }, (_, i) => `one as t${i}`);
  await execute(
    db,
    `create table one as select ${names.map((name, i) => `${i} as ${name}`)}`,
    `create view many as select t0.* from ${tables}`,
  );
  const many = fromSqlite(db, (db) => db.selectFrom("many").selectAll()) as Source;
  const plan = (r: any) => Object.fromEntries(names.map((of) => [of, r.mean({ of })]));
  expect((await summarizeBy(many, "v0", plan)).get(0)).toEqual((await collect(many))[0]);
});

test("a function that works only in its own query is reduced", async () => {
  await execute(
    db,
    "create virtual table notes using fts5(body)",
    "insert into notes values ('fold it'), ('fold, fold and fold'), ('no'), ('nor'), ('none')",
    `create view found as
      select rowid as id, length(highlight(notes, 0, '[', ']')) as shard, bm25(notes) as v
      from notes where notes match 'fold'`,
  );
  const found = fromSqlite(db, (db) => db.selectFrom("found").selectAll());
  await expectLaw(found, traffic, { sums: true });
  await expectSteps(found, traffic, { sums: true, scanned: /variance|stdev/ });
});

test.each<[string, () => Promise<unknown>]>([
  ["the ends", () => minmax(source, { of: "v" })],
  ["skipped gaps", () => minmax(source, { of: "v", missing: "skip" })],
  ["placed gaps", () => nlargest(3, source, { of: "v", missing: "first" })],
])("an index serves every probe of a column, for %s", async (_, call) => {
  await fill(db, "integer", ["1", "2"]);
  await execute(db, "create index by_v on t (v)");
  await call();
  const [{ sql, parameters }] = traffic.statements.slice(-1);
  const plan = await db.executeQuery(
    CompiledQuery.raw(`explain query plan ${sql}`, [...parameters]),
  );
  expect(JSON.stringify(plan.rows)).toMatch(/SEARCH t USING COVERING INDEX/);
  expect(JSON.stringify(plan.rows)).not.toMatch(/SCAN t"|TEMP B-TREE/);
});

testContract(embedded, fromSqlite);
