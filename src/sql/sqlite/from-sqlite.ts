import type { Simplify } from "kysely";
import { type Database, Query, type Selecting } from "../query.js";
import { createSource } from "../source.js";
import { SqliteTable } from "./table.js";

/**
 * The rows of a SQLite query, as a source for `shortfold/async`. `len`, a reduction whose `of` or
 * `key` names a column, and a summary of those run in the database, and only the answer travels. Any
 * other call reads the rows. A column's integers are bigints once one is past 2^53, so declare such a
 * column as `number | bigint`.
 *
 * @throws TypeError if `query` gives no select query. A reduction rejects with a TypeError for an
 * unknown column, and with the driver's own errors.
 * @example
 * const people = fromSqlite(db, (db) => db.selectFrom("people").selectAll());
 * await nsmallest(5, people, { key: "name" });
 */
export function fromSqlite<Db extends Database, Row>(
  db: Db,
  query: (db: Db) => Selecting<Row>,
): AsyncIterable<Simplify<Row>> {
  const rows = new Query("fromSqlite", db, query);
  return createSource({ describe: () => SqliteTable.describe(rows), count: () => rows.count() });
}
