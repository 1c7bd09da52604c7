import { CamelCasePlugin, type Kysely, sql } from "kysely";
import {
  all,
  any,
  argmax,
  len,
  max,
  mean,
  median,
  min,
  minmax,
  nlargest,
  nsmallest,
  product,
  quantile,
  sorted,
  sum,
  summarize,
  summarizeBy,
} from "shortfold/async";
import type { fromSqlite } from "shortfold/sql";
import { afterEach, expect, test, vi } from "vitest";
import type { Embedded } from "../support/databases.js";
import { expectSteps } from "./steps.js";
import {
  collect,
  everything,
  execute,
  expectLaw,
  fill,
  mappingRows,
  type Row,
  type Schema,
} from "./support.js";

type Numbers = AsyncIterable<Record<string, number>>;

/** What holds on every engine. */
export function testContract(
  { db, unstreamed, traffic }: Embedded<Schema>,
  from: typeof fromSqlite,
) {
  const numbers = (on: Kysely<Schema> = db) => from(on, everything) as Numbers;
  const fillCounting = async (count: number) => {
    await fill(
      db,
      "integer",
      Array.from({ length: count }, (_, index) => `${index}`),
    );
    return numbers();
  };

  afterEach(() => expect(traffic.held).toBe(0));

  test("lists of keys and placed gaps give the scan's answer, also through a Proxy", async () => {
    await fill(db, "integer", ["2", "null", "1", "3"]);
    const source = new Proxy(numbers(), {});
    expect(await len(source)).toBe(4);
    const values = (rows: Record<string, number>[]) => rows.map(({ v }) => v);
    const key = [{ key: "v", reverse: true }];
    expect(await nsmallest(2, source, { of: "v", missing: "first" })).toEqual([null, 1]);
    expect(await nlargest(4, source, { of: "v", missing: "last" })).toEqual([3, 2, 1, null]);
    expect(values(await sorted(source, { key, missing: "last" }))).toEqual([3, 2, 1, null]);
    expect((await max(source, { key, missing: "skip" })).v).toBe(1);
    await expect(max(source, { key: ["v", "absent"], missing: "skip" })).rejects.toThrow("absent");
    const iterator = new Proxy(source[Symbol.asyncIterator](), {});
    expect((await iterator.next()).value.v).toBe(2);
    await iterator.return?.();
  });

  test.each([[[]], [["null"]]])(
    "every step gives the scan's answer for the values %j",
    async (literals) => {
      await fill(db, "integer", literals);
      await expectSteps(numbers(), traffic, { sums: true });
    },
  );

  test("only the answer travels", async () => {
    const source = await fillCounting(3000);
    traffic.rows = 0;
    expect(await len(source)).toBe(3000);
    expect(await sum(source, { of: "v" })).toBe(4498500);
    expect(await minmax(source, { of: "v" })).toEqual([0, 2999]);
    expect(await nlargest(1, source, { key: "v" })).toEqual([{ id: 2999, shard: 2, v: 2999 }]);
    expect(await all(source, { of: "v" })).toBe(false);
    expect(traffic.rows).toBeLessThan(30);
  });

  test("one statement reads the rows, so an answer has one snapshot", async () => {
    const source = await fillCounting(3);
    for (const reduce of [minmax, sum, any] as (typeof any)[]) {
      traffic.statements.length = 0;
      await reduce(source, { of: "v" });
      expect(traffic.statements.filter(({ sql }) => sql.includes("shortfold_rows"))).toHaveLength(
        1,
      );
    }
  });

  test("a query keeps its own filter, order, limit, join and CTE", async () => {
    await fill(db, "integer", ["5", "null", "-2", "9", "9", "0", "7"]);
    for (const query of [
      () => everything(db).where("id", ">", 1).orderBy("v", "desc"),
      () => everything(db).orderBy("id", "desc").limit(3).offset(1),
      () => everything(db).orderBy(sql`/* it's */ id desc`).limit(2).modifyEnd(sql`/* that's */`),
      () =>
        db
          .selectFrom("t")
          .innerJoin("t as u", "u.id", "t.shard")
          .select(["t.id", "u.v"])
          .orderBy("t.id"),
      () =>
        db
          .with("q", (db) => db.selectFrom("t").selectAll())
          .selectFrom("q")
          .selectAll(),
      () =>
        everything(db)
          .where("id", "<", 1)
          .unionAll(everything(db).where("id", ">", 4)),
    ] as (() => ReturnType<typeof everything>)[]) {
      expect(await collect(from(db, query))).toEqual(await query().execute());
      await expectLaw(from(db, query), traffic, { sums: true });
    }
  });

  test("a query that draws its rows at random is run once for an answer", async () => {
    await fillCounting(50);
    const one = from(db, (db) => everything(db).orderBy(sql`random()`).limit(1));
    const [low, high] = await minmax(one, { of: "v" });
    expect(low).toBe(high);
  });

  test("what the database cannot answer is scanned, in the query's order", async () => {
    await fill(db, "integer", ["3", "-4", "3"]);
    const source = from(db, (db) => everything(db).orderBy("id", "desc")) as Numbers;
    expect(await max(source, { of: ({ v }) => Math.abs(v) })).toBe(4);
    expect(await max(source, { of: "v", key: Math.abs })).toBe(-4);
    expect(await max(source, { of: "v", compare: (a, b) => b - a })).toBe(-4);
    expect(await max(source, { key: "v", last: true })).toHaveProperty("id", 0);
    expect(await argmax(source, { key: "id" })).toBe(0);
    expect(await product(source, { of: "v" })).toBe(-36);
    expect(await sorted(source, { of: "v", reverse: true })).toEqual([3, 3, -4]);
  });

  test.each([100_000_000, 100_000_001, 1e30, Infinity])("n may be %d", async (n) => {
    expect(await nlargest(n, await fillCounting(3), { of: "v" })).toEqual([2, 1, 0]);
  });

  test("a driver without streams is scanned all the same", async () => {
    await fillCounting(5);
    expect(await sum(numbers(unstreamed), ({ v }) => v)).toBe(10);
  });

  test("a NULL's error has no position", async () => {
    await fill(db, "integer", ["1", "null"]);
    await expect(max(numbers(), { of: "v" })).rejects.toThrow(
      'max: found a missing value, null; leave it out with { missing: "skip" }',
    );
  });

  test("a transaction sees its own rows, and survives an unknown column", async () => {
    await fillCounting(3);
    const transaction = await db.startTransaction().execute();
    await execute(transaction, "insert into t values (3, 0, 40)");
    await expect(max(numbers(transaction), { of: "typo" })).rejects.toThrow(TypeError);
    expect(await any(numbers(transaction), ({ v }) => v === 1)).toBe(true);
    expect(await max(numbers(transaction), { of: "v" })).toBe(40);
    await transaction.rollback().execute();
    expect(await max(numbers(), { of: "v" })).toBe(2);
  });

  test.each([
    'a"b',
    "a.b",
    "a as b",
    "x'); drop table t; --",
    "$1 ?",
    "7",
    "q",
    "limit",
    "é 😀",
    "constructor",
    "probe",
    "Probe",
    "digits0",
    "shortfold0",
    "c0",
    "n",
  ])("a column may be called %s", async (name) => {
    await fillCounting(3);
    const source = from(db, (db) =>
      db.selectFrom("t").select(["id", sql`v * 2`.as(name)]),
    ) as Numbers;
    expect(await sum(source, { of: name })).toBe(6);
    expect(await any(source, { of: name })).toBe(true);
    expect(await nlargest(1, source, { key: name })).toEqual([{ id: 2, [name]: 4 }]);
    expect(await sum(source, (row) => row[name])).toBe(6);
    const groups = await summarizeBy(source, name, (r) => r.max({ key: "id" }));
    expect(groups.get(4)).toEqual({ id: 2, [name]: 4 });
  });

  test("a value stays a parameter", async () => {
    await fill(db, "text", ["'a'"]);
    traffic.statements.length = 0;
    const source = from(db, (db) => everything(db).where("v", "<>", "o'clock"));
    expect(await min(source, { of: "v", initial: "o'clock" })).toBe("a");
    expect(traffic.statements.filter(({ sql }) => sql.includes("clock"))).toEqual([]);
  });

  test.each([0, 2])("an unknown column is an error, with %d rows", async (count) => {
    const source = await fillCounting(count);
    for (const of of ["typo", "V", "rowid", "", "toString"]) {
      const missing = "skip";
      for (const call of [
        () => max(source, { of, missing, default: 0 }),
        () => min(source, { key: of, missing, last: true, default: 0 }),
        () => nsmallest(1, source, { key: of, compare: () => 0 }),
        () => sum(source, { of, missing }),
        () => product(source, { of, missing }),
        () => sorted(source, { of, missing, reverse: true }),
        () => all(source, { of }),
        () => median(source, { of, missing, default: 0 }),
        () => summarize(source, (r) => ({ a: r.product({ of: "v" }), b: r.count({ of }) })),
        () => summarizeBy(source, of, (r) => r.len()),
        () => summarizeBy(source, [() => 0, of], (r) => r.len()),
      ]) {
        await expect(call()).rejects.toThrow(`no column "${of}"; it has "id", "shard", "v"`);
      }
    }
  });

  test("a plugin may rename the columns", async () => {
    await execute(db, "create table snakes (body_length integer, ring_1 integer)");
    await execute(db, "insert into snakes values (3, 1), (8, 2)");
    const camel = db.withPlugin(new CamelCasePlugin());
    const source = from(camel, (db) => db.selectFrom("snakes").selectAll()) as Numbers;
    expect(await max(source, { key: "bodyLength" })).toEqual({ bodyLength: 8, ring1: 2 });
    expect(await sum(source, { of: "ring1" })).toBe(3);
    expect(await sum(source, (row) => row.bodyLength)).toBe(11);
  });

  test("a plugin counts when the query adds it, and never rewrites the engine's names", async () => {
    await execute(db, 'create table lizards (tail_length integer, "legCount" integer)');
    await execute(db, "insert into lizards values (3, 4), (8, 0)");
    const source = from(db, (db) =>
      db.selectFrom("lizards").selectAll().withPlugin(new CamelCasePlugin()),
    ) as Numbers;
    expect(await max(source, { key: "tailLength" })).toEqual({ tailLength: 8, legCount: 0 });
    expect(await sum(source, { of: "legCount" })).toBe(4);
    expect(await sum(source, (row) => row.tailLength)).toBe(11);
  });

  test.each<[string, (name: string) => string]>([
    ["capitalises", (name) => name.toUpperCase()],
    ["adds to", (name) => `the_${name}_column`],
  ])("a plugin that %s every name leaves ours working", async (_, rename) => {
    await fill(db, "double precision", ["1.5", "2", "null", "4"]);
    const renamed = (row: Row) =>
      Object.fromEntries(Object.entries(row).map(([name, value]) => [rename(name), value]));
    const source = from(db.withPlugin(mappingRows(renamed)), everything) as Numbers;
    const [v, missing] = [rename("v"), "skip" as const];
    const last = renamed({ id: 3, shard: 0, v: 4 });
    const { streams } = traffic;
    expect(await len(source)).toBe(4);
    expect(await sum(source, { of: v, missing })).toBe(7.5);
    await expect(sum(source, { of: v })).rejects.toThrow("null");
    expect(await max(source, { key: v, missing })).toEqual(last);
    const groups = await summarizeBy(source, rename("shard"), (r) => ({
      usual: r.median({ of: v, missing, default: 0 }),
      top: r.nlargest(1, { key: v, missing }),
    }));
    expect(groups.get(0)).toEqual({ usual: 2.75, top: [last] });
    expect(traffic.streams).toBe(streams);
    expect((await collect(source))[3]).toEqual(last);
  });

  test("a column that a plugin changes or adds is scanned, and one that it drops is unknown", async () => {
    await fill(db, "integer", ["1", "2", "null"]);
    const changed = ({ shard: _, ...row }: Row) => ({
      ...row,
      ...(row.v != null && { v: -Number(row.v) }),
      ...("id" in row && { twice: 2 * Number(row.id) }),
    });
    const source = from(db.withPlugin(mappingRows(changed)), everything) as Numbers;
    expect(await max(source, { of: "v", missing: "skip" })).toBe(-1);
    expect(await sum(source, { of: "twice" })).toBe(6);
    expect(await min(source, { key: "id" })).toEqual({ id: 0, v: -1, twice: 0 });
    await expect(max(source, { of: "shard" })).rejects.toThrow("no column");
  });

  test("a row keeps the class and the fields that a plugin gives it, frozen or not", async () => {
    await fill(db, "integer", ["1", "5"]);
    class Entity {}
    const entity = (row: Row) =>
      Object.freeze(Object.assign(new Entity(), row.v === 5 && { line0: "high" }, row));
    const source = from(db.withPlugin(mappingRows(entity)), everything) as Numbers;
    const last = entity({ id: 1, shard: 1, v: 5 });
    expect((await collect(source))[1]).toStrictEqual(last);
    expect(await max(source, { key: "v" })).toStrictEqual(last);
    expect((await summarizeBy(source, "id", (r) => r.max({ key: "v" }))).get(1)).toStrictEqual(
      last,
    );
  });

  test("what a plugin makes of a number stays as it is", async () => {
    await fill(db, "integer", ["1", "5"]);
    const dated = (row: Row) => (typeof row.v === "number" ? { ...row, v: new Date(row.v) } : row);
    const source = from(db.withPlugin(mappingRows(dated)), everything);
    expect(await max(source, { of: ({ v }) => v })).toEqual(new Date(5));
    expect(await max(source, { key: "id" })).toEqual({ id: 1, shard: 1, v: new Date(5) });
  });

  test("a comment may end the query, and a plugin may add it", async () => {
    await fill(db, "integer", ["5", "-2", "9"]);
    const tagged = (db: Kysely<Schema>) => everything(db).modifyEnd(sql`-- tag`);
    const [comment] = tagged(db).toOperationNode().endModifiers ?? [];
    const tagging = db.withPlugin({
      transformQuery: ({ node }) => ({ ...node, endModifiers: [comment] }),
      transformResult: async ({ result }) => result,
    });
    await expectLaw(from(db, tagged), traffic, { sums: true });
    await expectSteps(from(tagging, everything), traffic, { sums: true });
  });

  test("a table may have a name like ours", async () => {
    await execute(
      db,
      "create table shortfold_rows as select 4 as v",
      "create table shortfold_totals as select 6 as v",
    );
    const source = from(db, (db) =>
      db
        .selectFrom("shortfold_rows")
        .selectAll()
        .unionAll(db.selectFrom("shortfold_totals").selectAll()),
    ) as Numbers;
    expect(await mean(source, { of: "v" })).toBe(5);
  });

  test("a summary is one statement, and a row for each group crosses", async () => {
    const source = await fillCounting(3000);
    const field = "x'); drop table t; --";
    const plan = (r: any) => ({
      [field]: r.len(),
      mean: r.mean({ of: "v" }),
      spread: r.stdev({ of: "v" }),
      usual: r.quantile([0.5, 0.99], { of: "v" }),
      shard: r.mode({ of: "id", missing: "skip" }),
      top: r.max({ key: "v" }),
    });
    const rows = await collect(source);
    for (const [call, groups] of [
      [(source: any) => summarizeBy(source, "shard", plan), 3],
      [(source: any) => summarize(source, plan), 1],
    ] as const) {
      traffic.rows = 0;
      await sum(source, { of: "v" });
      const toDescribe = traffic.rows;
      traffic.rows = 0;
      traffic.statements.length = 0;
      expect(await call(source)).toEqual(await call(rows));
      expect(traffic.rows).toBeLessThanOrEqual(toDescribe + groups);
      const texts = traffic.statements.map(({ sql }) => sql);
      expect(texts.filter((sql) => sql.includes("shortfold_rows"))).toHaveLength(1);
      expect(texts.join()).not.toMatch(/drop table|usual|0\.99/);
    }
  });

  test("groups come in the order of their keys, with NULL last", async () => {
    await fill(db, "text", ["'b'", "null", "'a'", "'B'", "'null'", "'b'"]);
    expect([...(await summarizeBy(numbers(), "v", (r) => r.len()))]).toEqual([
      ["B", 1],
      ["a", 1],
      ["b", 2],
      ["null", 1],
      [null, 1],
    ]);
  });

  test("a NULL in a group is the scan's error, without the position", async () => {
    await fill(db, "integer", ["1", "2", "3", "4", "null"]);
    const failure = (source: any, missing?: "skip") =>
      summarizeBy(source, "id", (r: any) => ({ usual: r.mean({ of: "v", missing }) })).catch(
        String,
      );
    for (const missing of [undefined, "skip"] as const) {
      const scanned = `${await failure(await collect(numbers()), missing)}`;
      expect(scanned).toMatch(/Error: summarizeBy: step "usual" of .*4/);
      expect(await failure(numbers(), missing)).toBe(scanned.replace(" (item 4)", ""));
    }
  });

  test.each<[string, (r: any) => any, any]>([
    ["a function", (r) => r.sum(({ v }: Row) => v), "shard"],
    ["a position", (r) => r.argmax({ of: "v" }), "shard"],
    [
      "a fold",
      (r) =>
        r.fold(
          () => 0,
          (n: number) => n + 1,
        ),
      "shard",
    ],
    ["a function as by", (r) => r.max({ of: "v" }), ({ v }: Row) => Number(v) % 2],
    [
      "more than a statement holds",
      (r) =>
        r.quantile(
          Array.from({ length: 1001 }, (_, i) => i / 1000),
          { of: "v" },
        ),
      "shard",
    ],
  ])("a plan with %s is scanned once", async (_, step, by) => {
    const source = await fillCounting(9);
    const plan = (r: any) => ({ size: r.len(), other: step(r) });
    const expected = await summarizeBy(await collect(source), by, plan);
    const { streams } = traffic;
    traffic.statements.length = 0;
    expect(await summarizeBy(source, by, plan)).toEqual(expected);
    expect(traffic.streams).toBe(streams + 1);
    expect(traffic.statements.filter(({ sql }) => sql.includes("shortfold_rows"))).toHaveLength(1);
  });

  test("a quantile lies where the decimal p says", async () => {
    const source = await fillCounting(101);
    const percents = Array.from({ length: 101 }, (_, percent) => percent);
    const ps = percents.map((percent) => percent / 100);
    const { streams } = traffic;
    expect(await quantile(source, ps, { of: "v", method: "lower" })).toEqual(percents);
    expect(await quantile(source, 0.29, { of: "v", method: "lower" })).toBe(29);
    expect(await quantile(source, [], { of: "v" })).toEqual([]);
    expect(traffic.streams).toBe(streams);
    // The database would take the item after this one.
    expect(
      await quantile(await fillCounting(14), 0.692307692307692, { of: "v", method: "lower" }),
    ).toBe(8);
  });

  test("another reduction's option is refused, and `initial` may be a promise", async () => {
    const source = await fillCounting(3);
    await expect(max(source, { of: "v", population: true } as never)).rejects.toThrow(
      "unknown option",
    );
    expect(await sum(source, { of: "v", initial: Promise.resolve(4) as never })).toBe(7);
  });

  test("the driver's errors pass through", async () => {
    const source = from(db, (db) => db.selectFrom("nowhere").selectAll());
    await expect(len(source)).rejects.toThrow(/nowhere/);
    await expect(max(source, { of: "v" })).rejects.toThrow(/nowhere/);
    await fill(db, "bigint", ["1", "-9223372036854775808"]);
    const failing = from(db, (db) => db.selectFrom("t").select(sql`abs(v)`.as("v")));
    await expect(collect(failing)).rejects.toThrow(/overflow|out of range/);
  });

  test("an early answer and an error each close the stream", async () => {
    const source = await fillCounting(3000);
    traffic.rows = 0;
    expect(await any(source, ({ v }) => v === 1)).toBe(true);
    expect(traffic.rows).toBeLessThan(3000);
    expect(traffic.held).toBe(0);
    await expect(sum(source, () => Promise.reject<number>(new Error("mine")))).rejects.toThrow(
      "mine",
    );
  });

  test("an abort closes the stream, and sends no further statement", async () => {
    const source = await fillCounting(3000);
    const scanning = new AbortController();
    const stall = (_: Row) => new Promise<number>(() => scanning.abort(new Error("enough")));
    await expect(sum(source, { of: stall, signal: scanning.signal })).rejects.toThrow("enough");
    await vi.waitFor(() => expect(traffic.held).toBe(0));

    traffic.statements.length = 0;
    const asking = new AbortController();
    const answer = max(source, { of: "v", signal: asking.signal });
    asking.abort(new Error("enough"));
    await expect(answer).rejects.toThrow("enough");
    await min(source, { of: "v" });
    expect(traffic.statements.filter(({ sql }) => sql.includes("shortfold_rows"))).toHaveLength(1);
  });

  test("a wrong argument is refused at once", () => {
    const loose = from as (...args: unknown[]) => unknown;
    expect(() => loose({}, everything)).toThrow(/expected a Kysely database/);
    expect(() => loose(db, everything(db))).toThrow(/expected a function that returns a select/);
    expect(() => loose(db, () => db.deleteFrom("t"))).toThrow(/returns a select query/);
  });
}
