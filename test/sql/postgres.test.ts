import { Decimal } from "decimal.js";
import { CompiledQuery, type Kysely, sql } from "kysely";
import {
  any,
  argmax,
  count,
  len,
  max,
  mean,
  minmax,
  mode,
  nlargest,
  nsmallest,
  sorted,
  stdev,
  sum,
  summarize,
  summarizeBy,
  variance,
} from "shortfold/async";
import { fromPostgres, type fromSqlite } from "shortfold/sql";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { testContract } from "./contract.js";
import { openPostgres } from "./drivers/open.js";
import { expectSteps, tablesForSteps } from "./steps.js";
import {
  collect,
  everything,
  execute,
  expectLaw,
  fill,
  mappingRows,
  type Schema,
  type Source,
  tables,
} from "./support.js";

type Db = Kysely<Schema>;

const embedded = await openPostgres<Schema>();
const { db, traffic } = embedded;
await execute(db, "create collation worded (provider = icu, locale = 'und')");
await execute(
  db,
  "create collation caseless (provider = icu, locale = '@colStrength=secondary', deterministic = false)",
);
await execute(db, "create type mood as enum ('sad', 'ok', 'happy')", "create domain cents as int8");
afterAll(() => db.destroy());

const quoted = (...values: unknown[]) => values.map((value) => `'${value}'`);
const source = fromPostgres(db, everything);
const sharded = fromPostgres(db, everything, { shardKey: "shard" });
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
  ["text collate worded", WORDS],
  ["text collate caseless", quoted("a", "A", "b", "B", "a")],
  ["mood", quoted("sad", "ok", "happy")],
  ["uuid", quoted(..."09af".split("").map((digit) => digit.repeat(32)))],
  ["timestamptz", TIMES],
  ["timestamp", TIMES],
  ["date", TIMES],
];

describe("the database gives the scan's answer", () => {
  test.each([...SUMMED, ...ORDERED])("for %s", async (type, literals) => {
    const sums = SUMMED.some(([name]) => name === type);
    for (const table of tables(literals)) {
      await fill(db, type, table);
      await expectLaw(source, traffic, { sums });
    }
    for (const table of tablesForSteps(literals)) {
      await fill(db, type, table);
      await expectSteps(source, traffic, { sums, rounded: type.startsWith("float") });
    }
  });

  test.each([SUMMED[1], SUMMED[4]])("for %s, by shard", async (type, literals) => {
    for (const table of tables(literals)) {
      await fill(db, type, table);
      await expectLaw(sharded, traffic, { sums: true });
    }
  });

  test.each([...SUMMED, ...ORDERED])("for %s, in partial aggregates", async (type, literals) => {
    await fill(db, type, [...literals, "null", ...literals.slice(0, 3)]);
    const sums = SUMMED.some(([name]) => name === type);
    await expectSteps(sharded, traffic, { sums, rounded: type.startsWith("float") });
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
  await expectSteps(source, traffic, { scanned: /./ });
});

test("a row type is scanned, though it has the name of a built-in type", async () => {
  await execute(db, "create type public.uuid as (n int)");
  await fill(db, "public.uuid", quoted("(9)", "(10)", "()"));
  expect(await minmax(source, { of: "v" })).toEqual(["()", "(9)"]);
});

test("a column may be called __proto__", async () => {
  await fill(db, "int4", ["5", "8"]);
  const odd = fromPostgres(db, (db) => db.selectFrom("t").select("v as __proto__")) as Source;
  expect(await minmax(odd, { of: "__proto__" })).toEqual([5, 8]);
  expect(Object.entries(await max(odd, { key: "__proto__" }))).toEqual([["__proto__", 8]]);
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
  await execute(db, "create view viewed as select *, 1 / id as share from t where id > 0");
  onTestFinished(() => execute(db, "drop view viewed"));
  const viewed = fromPostgres(db, (db) => db.selectFrom("viewed").selectAll());
  for (const call of [
    () => minmax(ordered, { of: "v" }),
    () => nsmallest(5, ordered, { key: "v" }),
    () => nlargest(5, ordered, { key: "v", missing: "last" }),
    () => max(viewed, { key: "v", missing: "skip" }),
  ]) {
    await call();
    const [{ sql, parameters }] = traffic.statements.slice(-1);
    const plan = await db.executeQuery(CompiledQuery.raw(`explain ${sql}`, [...parameters]));
    expect(JSON.stringify(plan.rows)).not.toMatch(/Seq Scan|Sort/);
  }
});

test("shardKey must name a column, and an unknown option is refused", async () => {
  await fill(db, "int4", []);
  await expect(len(fromPostgres(db, everything, { shardKey: "typo" }))).rejects.toThrow(
    /no column "typo"/,
  );
  expect(() => fromPostgres(db, everything, { shardKey: 1 as never })).toThrow(/a column's name/);
  expect(() => fromPostgres(db, everything, { shard: "v" } as never)).toThrow(/unknown option/);
  expect(() => fromPostgres(db, everything, { numeric: "x" as never })).toThrow(/a function/);
  expect(() => fromPostgres(db, everything, "v" as never)).toThrow(/must be an object/);
});

describe("our conditions never meet a row that the query leaves out", () => {
  const wanted = ["a", "b", "c", "d"];
  const sales = (db: Db) => db.selectFrom("sales").select(["id", "shard"]);
  beforeAll(() =>
    execute(
      db,
      "create table sales (id int, shard int, total int, qty int, status text, note text)",
      `insert into sales values (0, 0, 12, 3, 'a', '7'), (1, 1, 5, 0, 'void', 'none'),
        (2, 0, 18, 2, 'd', '30'), (3, 1, null, 1, 'b', null)`,
      "create table checked as select id from sales where status <> 'void'",
      `create view prices as
        select id, shard, total / qty as v from sales where status in ('a', 'b', 'c', 'd')`,
    ),
  );

  test.each<[string, (db: Db) => any]>([
    ["a filter", (db) => sales(db).select(sql`total / qty`.as("v")).where("status", "in", wanted)],
    [
      "a join",
      (db) =>
        sales(db)
          .select(sql`note::int`.as("v"))
          .where("id", "in", db.selectFrom("checked").select("id")),
    ],
    ["a view", (db) => db.selectFrom("prices").selectAll()],
    [
      "a subquery",
      (db) => db.selectFrom(db.selectFrom("prices").selectAll().distinct().as("p")).selectAll(),
    ],
  ])("behind %s", async (_, query) => {
    const guarded = fromPostgres(db, query) as Source;
    await expectLaw(guarded, traffic, { sums: true });
    await expectSteps(guarded, traffic, { sums: true });
  });
});

describe("with the option numeric", () => {
  const Exact = Decimal.clone({ precision: 60 });
  const decimals = fromPostgres(db, everything, { numeric: (text) => new Exact(text) }) as any;

  test("no digit is lost, in a sum, a key or a row either", async () => {
    const [less, more] = ["999999999999999.9998", "999999999999999.9999"];
    await fill(db, "numeric(19,4)", [more, less, more]);
    const { streams } = traffic;
    expect(`${await minmax(decimals, { of: "v" })}`).toBe(`${less},${more}`);
    expect(`${await sum(decimals, { of: "v" })}`).toBe("2999999999999999.9996");
    expect(`${(await nsmallest<any>(1, decimals, { key: "v" }))[0].v}`).toBe(less);
    const groups = await summarizeBy(decimals, "v", (r) => r.len());
    expect(`${[...groups]}`).toBe(`${less},1,${more},2`);
    expect(traffic.streams).toBe(streams);
    expect(`${(await collect(decimals)).map(({ v }) => v)}`).toBe(`${more},${less},${more}`);
  });

  test("every step gives the scan's answer", async () => {
    for (const literals of [["0", "1.5", "-2", "1.5", "null"], quoted(3, "NaN", "Infinity")]) {
      await fill(db, "numeric", literals);
      await expectSteps(decimals, traffic, { sums: true, scanned: /any|all|mean|variance|stdev/ });
    }
  });

  test("what it returns decides the order", async () => {
    await fill(db, "numeric", ["9", "10"]);
    expect(await max(fromPostgres(db, everything, { numeric: String }), { of: "v" })).toBe("9");
    const boxed = fromPostgres(db, everything, { numeric: (text) => ({ text }) });
    await expect(max(boxed, { of: "v" })).rejects.toThrow("cannot compare");
  });
});

test("numerics and times are the same where they are read as the same", async () => {
  for (const [type, literals] of [
    ["numeric", quoted("1.00000000000000000002", "1.00000000000000000001", 2, "1e400", "1e401", 1)],
    [
      "timestamptz",
      quoted(
        ...[".0012", ".0011", ".002", ".003", ".003", ".001"].map(
          (part) => `2024-01-01 00:00:00${part}`,
        ),
      ),
    ],
  ] as const) {
    await fill(db, type, [...literals]);
    await expectSteps(source, traffic);
    const [first] = await collect(source);
    expect(await mode(source, { of: "v" })).toEqual(first.v);
  }
});

test.each([
  ["money", ["9", "10"], "column::numeric"],
  ["pg_lsn", quoted("9/0", "10/0"), "column - '0/0'"],
])("%s, which arrives as text, is not ordered as text", async (type, literals, cast) => {
  await fill(db, type, literals);
  for (const call of [
    () => max(source, { of: "v" }),
    () => argmax(source, { key: "v" }),
    () => sorted(source, { key: ["shard", "v"] }),
    () => sum(numbers, { of: "v" }),
    () => summarizeBy(source, "shard", (r) => r.min({ of: "v" })),
  ]) {
    await expect(call()).rejects.toThrow(TypeError);
    await expect(call()).rejects.toThrow(`as text; cast it in the query, as in ${cast}`);
  }
  const amount = (text: unknown) => Number.parseInt(String(text).replace("$", ""), 10);
  const [, ten] = await collect(source);
  expect(await max(source, { of: ({ v }) => amount(v) })).toBe(10);
  expect(await max(source, { of: "v", key: amount })).toBe(ten.v);
  expect(await max(source, { key: "v", compare: (a, b) => amount(a) - amount(b) })).toEqual(ten);
  expect(await count(source, { of: "v" })).toBe(2);
  const cured = fromPostgres(db, (db) =>
    db.selectFrom("t").select(sql.raw(cast.replace("column", "v")).as("v")),
  );
  expect(await argmax(cured, { of: "v" })).toBe(1);
});

test("money that the query's plugin reads is ordered as it is read", async () => {
  await fill(db, "money", ["9", "10"]);
  const read = (v: unknown) => (String(v).startsWith("$") ? Number(String(v).slice(1)) : v);
  const parsed = db.withPlugin(
    mappingRows((row) => ({ ...row, ...("v" in row && { v: read(row.v) }) })),
  );
  expect(await max(fromPostgres(parsed, everything), { of: "v" })).toBe(10);
});

test("a spread of floats survives a large mean, and equal values have none", async () => {
  for (const on of [numbers, sharded as typeof numbers]) {
    await fill(db, "float8", ["1000000001", "1000000002", "1000000003", "1000000006"]);
    expect(await variance(on, { of: "v" })).toBeCloseTo(14 / 3, 9);
    await fill(db, "float8", new Array(31).fill("0.1"));
    expect(await stdev(on, { of: "v" })).toBe(0);
  }
});

test("numerics are averaged as the decimals that they are", async () => {
  await fill(db, "numeric", ["0.1", "0.1", "0.10"]);
  expect(await mean(numbers, { of: "v" })).toBe(0.1);
  await fill(db, "numeric", ["0.1", "0.2", "0.3"]);
  expect(await summarize(numbers, (r) => r.variance({ of: "v" }))).toBe(0.01);
});

test("a scan that fails in a transaction gives its own error", async () => {
  await fill(db, "int4", ["0"]);
  const failing = (db: Db) => db.selectFrom("t").select(sql`1 / v`.as("v"));
  for (const on of [db, embedded.unstreamed]) {
    const scanned = on.transaction().execute((db) => any(fromPostgres(db, failing), () => false));
    await expect(scanned).rejects.toThrow("division by zero");
  }
});

testContract(embedded, fromPostgres as typeof fromSqlite);
