import { CamelCasePlugin, type Kysely, sql } from "kysely";
import {
  all,
  any,
  argmax,
  len,
  max,
  min,
  minmax,
  nlargest,
  nsmallest,
  product,
  sorted,
  sum,
} from "shortfold/async";
import type { fromSqlite } from "shortfold/sql";
import { afterEach, expect, test, vi } from "vitest";
import type { Embedded } from "../support/databases.js";
import { collect, everything, execute, expectLaw, fill, type Row, type Schema } from "./support.js";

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
  ])("a column may be called %s", async (name) => {
    await fillCounting(3);
    const source = from(db, (db) =>
      db.selectFrom("t").select(["id", sql`v * 2`.as(name)]),
    ) as Numbers;
    expect(await sum(source, { of: name })).toBe(6);
    expect(await any(source, { of: name })).toBe(true);
    expect(await nlargest(1, source, { key: name })).toEqual([{ id: 2, [name]: 4 }]);
    expect(await sum(source, (row) => row[name])).toBe(6);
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
