import { Decimal } from "decimal.js";
import type { ColumnType, Generated, Kysely, Transaction } from "kysely";
import { max as plainMax } from "shortfold";
import { len, max, minmax, nsmallest, sum, summarizeBy } from "shortfold/async";
import { fromPostgres, fromSqlite } from "shortfold/sql";
import { expectTypeOf, test } from "vitest";

interface Database {
  people: { id: Generated<number>; name: string; age: number | null };
  orders: {
    person: number;
    declared: bigint;
    int8: ColumnType<string, string | number | bigint, string | number | bigint>;
    numeric: ColumnType<string, string | number, string | number> | null;
    placed: ColumnType<Date, Date | string, Date | string>;
  };
}

declare const db: Kysely<Database>;
declare const transaction: Transaction<Database>;

const people = fromSqlite(db, (db) => db.selectFrom("people").selectAll());
const orders = fromPostgres(transaction, (db) => db.selectFrom("orders").selectAll());

test("rows and columns follow the query", () => {
  type Person = { id: number; name: string; age: number | null };
  expectTypeOf(nsmallest(5, people, { key: "name" })).toEqualTypeOf<Promise<Person[]>>();
  expectTypeOf(minmax(people, { of: "id" })).toEqualTypeOf<Promise<[number, number]>>();
  expectTypeOf(max(people, { of: "age", missing: "skip" })).toEqualTypeOf<Promise<number>>();
  expectTypeOf(len(people)).toEqualTypeOf<Promise<number>>();
});

test("int8 is a bigint and numeric a number, though the driver's type is a string", () => {
  expectTypeOf(max(orders, { of: "declared" })).toEqualTypeOf<Promise<bigint>>();
  expectTypeOf(sum(orders, { of: "int8" })).toEqualTypeOf<Promise<bigint | 0>>();
  expectTypeOf(sum(orders, { of: "numeric", missing: "skip" })).toEqualTypeOf<Promise<number>>();
  expectTypeOf(max(orders, { of: "placed" })).toEqualTypeOf<Promise<Date>>();
});

test("joins, CTEs and aggregates keep their types", () => {
  const counts = fromPostgres(db, (db) =>
    db
      .with("adults", (db) => db.selectFrom("people").selectAll())
      .selectFrom("adults")
      .innerJoin("orders", "orders.person", "adults.id")
      .select((eb) => ["name", "int8", eb.fn.countAll().as("count")]),
  );
  expectTypeOf(counts).toEqualTypeOf<
    AsyncIterable<{ name: string; int8: bigint; count: number | bigint }>
  >();
});

test("shardKey takes a selected column, and leaves the rows' type alone", () => {
  const sharded = fromPostgres(db, (db) => db.selectFrom("people").select(["id", "name"]), {
    shardKey: "name",
  });
  expectTypeOf(sharded).toEqualTypeOf<AsyncIterable<{ id: number; name: string }>>();
});

test("numeric gives its type to the columns that it reads", () => {
  const exact = fromPostgres(
    db,
    (db) => db.selectFrom("orders").select(["person", "int8", "numeric"]),
    {
      numeric: (text) => new Decimal(text),
      shardKey: "person",
    },
  );
  expectTypeOf(exact).toEqualTypeOf<
    AsyncIterable<{ person: number; int8: bigint; numeric: Decimal | null }>
  >();
  expectTypeOf(max(exact, { of: "numeric", missing: "skip" })).toEqualTypeOf<Promise<Decimal>>();
});

test("a summary follows the columns", () => {
  const groups = summarizeBy(orders, "int8", (r) => ({
    size: r.len(),
    usual: r.mean({ of: "person" }),
  }));
  expectTypeOf(groups).resolves.toExtend<ReadonlyMap<bigint, { size: number; usual: number }>>();
});

test("mistakes do not compile", () => {
  // @ts-expect-error: no such column
  max(people, { of: "aeg" });
  // @ts-expect-error: text has no sum
  sum(people, { of: "name" });
  // @ts-expect-error: the source is async
  plainMax(people, { of: "id" });
  // @ts-expect-error: the query does not select it
  fromPostgres(db, (db) => db.selectFrom("people").select("name"), { shardKey: "id" });
  // @ts-expect-error: numeric is given text
  fromPostgres(db, (db) => db.selectFrom("people").select("name"), { numeric: Math.abs });
  // @ts-expect-error: not a select query
  fromSqlite(db, (db) => db.deleteFrom("people"));
});
