import { fail, kindOf, shown } from "../../errors.js";
import { isPlain } from "../../values/kinds.js";
import { type Database, Query, type Selecting } from "../query.js";
import { SqlSource } from "../source.js";
import type { PostgresRow } from "./row.js";
import { PostgresTable } from "./table.js";

/** The options of `fromPostgres`, for a query with rows of type `Row`. */
export interface PostgresOptions<Row> {
  /**
   * The partition column of a `postgres_fdw` table, which the query must select. `len`, `sum` and
   * the extremes of numbers are then grouped by it, so that they run on the shards.
   */
  readonly shardKey?: ColumnName<Row> | undefined;
}

/** The compiler checks the options once before it has inferred the rows. */
type ColumnName<Row> = unknown extends Row ? string : keyof Row & string;

const SITE = { name: "fromPostgres" };

/**
 * The rows of a PostgreSQL query, as a source for `shortfold/async`. `len`, and a reduction whose
 * `of` or `key` names a column, run in the database, and only the answer travels. Any other call
 * reads the rows. `int8` is read as bigints and `numeric` as numbers.
 *
 * @throws TypeError if `query` gives no select query, or for an unknown option. A reduction rejects
 * with a TypeError for an unknown column, and with the driver's own errors.
 * @example
 * const people = fromPostgres(db, (db) => db.selectFrom("people").selectAll());
 * await minmax(people, { of: "age" });
 */
export function fromPostgres<Db extends Database, Row, Builder>(
  db: Db,
  query: (db: Db) => Builder & Selecting<Row>,
  options: PostgresOptions<NoInfer<Row>> = {},
): AsyncIterable<PostgresRow<Db, Builder>> {
  const shardKey = readShardKey(options);
  const rows = new Query(SITE.name, db, query);
  const describe = (): Promise<PostgresTable> => PostgresTable.describe(rows, shardKey);
  const count = async (): Promise<number> =>
    shardKey === undefined ? rows.count() : (await describe()).count();
  return new SqlSource({ describe, count });
}

function readShardKey(options: unknown): string | undefined {
  if (!isPlain(options)) fail(SITE, `the options must be an object, not ${kindOf(options)}`);
  const { shardKey, ...others } = options as Record<string, unknown>;
  for (const [name, value] of Object.entries(others)) {
    if (value !== undefined) fail(SITE, `unknown option "${name}"`, "fromPostgres takes shardKey");
  }
  if (shardKey === undefined || typeof shardKey === "string") return shardKey;
  return fail(SITE, `option "shardKey" must be a column's name, not ${shown(shardKey)}`);
}
