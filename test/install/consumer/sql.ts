// A user's library over a database. Kysely has one set of types for `import`, and one for `require`.
import { type ColumnType, Kysely, SqliteDialect } from "kysely";
import sqlite, { type JSValue } from "node-sqlite3-wasm";
import { max, sum } from "shortfold/async";
import { fromPostgres, fromSqlite } from "shortfold/sql";

export interface Schema {
  people: { name: string; age: number };
  orders: { units: ColumnType<string, string | bigint> };
}

const engine = new sqlite.Database();
engine.exec("create table people (name text, age integer)");
engine.exec("insert into people values ('Ada', 36), ('Grace', 85)");

const db = new Kysely<Schema>({
  dialect: new SqliteDialect({
    database: {
      close: () => engine.close(),
      prepare: (sql) => ({
        reader: true,
        all: (parameters) => engine.all(sql, parameters as JSValue[]),
        run: (parameters) => engine.run(sql, parameters as JSValue[]),
        iterate: (parameters) => engine.all(sql, parameters as JSValue[]).values(),
      }),
    },
  }),
});

export const people = fromSqlite(db, (db) => db.selectFrom("people").selectAll());
export const orders = fromPostgres(db, (db) => db.selectFrom("orders").selectAll(), {
  shardKey: "units",
});

orders satisfies AsyncIterable<{ units: bigint }>;
// @ts-expect-error: the types have arrived, and are not `any`
orders satisfies AsyncIterable<{ units: string }>;

export async function answers() {
  return { oldest: await max(people, { key: "age" }), years: await sum(people, { of: "age" }) };
}
