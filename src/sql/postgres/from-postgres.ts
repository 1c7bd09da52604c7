import { fail, kindOf, shown } from "../../errors.js";
import { isPlain } from "../../values/kinds.js";
import { type Database, Query, type Selecting } from "../query.js";
import { createSource } from "../source.js";
import type { PostgresRow } from "./row.js";
import { PostgresTable, type Settings } from "./table.js";

/** The options of `fromPostgres`, for a query with rows of type `Row`. */
export interface PostgresOptions<Row, Numeric = number> {
  /**
   * The partition column of a `postgres_fdw` table, which the query must select. Counts, sums,
   * means, spreads and the extremes of numbers are then grouped by it, so that they run on the shards.
   */
  readonly shardKey?: ColumnName<Row> | undefined;
  /**
   * Reads a `numeric` from its text, as `(text) => new Decimal(text)` does, in place of `Number`.
   * What it returns must be ordered and added as the numerics are.
   */
  readonly numeric?: ((text: string) => Numeric) | undefined;
}

/** The compiler checks the options once before it has inferred the rows. */
type ColumnName<Row> = unknown extends Row ? string : keyof Row & string;

const SITE = { name: "fromPostgres" };

/**
 * The rows of a PostgreSQL query, as a source for `shortfold/async`. `len`, a reduction whose `of`
 * or `key` names a column, and a summary of those run in the database, and only the answer travels.
 * Any other call reads the rows. `int8` is read as bigints, and `numeric` as numbers or by the option.
 *
 * @throws TypeError if `query` gives no select query, or for an unknown option. A reduction rejects
 * with a TypeError for an unknown column, and with the driver's own errors.
 * @example
 * const people = fromPostgres(db, (db) => db.selectFrom("people").selectAll());
 * await minmax(people, { of: "age" });
 */
export function fromPostgres<Db extends Database, Row, Builder, Numeric = number>(
  db: Db,
  query: (db: Db) => Builder & Selecting<Row>,
  options: PostgresOptions<NoInfer<Row>, Numeric> = {},
): AsyncIterable<PostgresRow<Db, Builder, NoInfer<Numeric>>> {
  const settings = readSettings(options);
  const rows = new Query(SITE.name, db, query);
  return createSource({
    describe: () => PostgresTable.describe(rows, settings),
    count: settings.shardKey === undefined ? () => rows.count() : undefined,
  });
}

function readSettings(options: unknown): Settings {
  if (!isPlain(options)) fail(SITE, `the options must be an object, not ${kindOf(options)}`);
  const { shardKey, numeric, ...others } = options as Record<string, unknown>;
  for (const [name, value] of Object.entries(others)) {
    if (value === undefined) continue;
    fail(SITE, `unknown option "${name}"`, "fromPostgres takes shardKey, numeric");
  }
  if (shardKey !== undefined && typeof shardKey !== "string") {
    fail(SITE, `option "shardKey" must be a column's name, not ${shown(shardKey)}`);
  }
  if (numeric !== undefined && typeof numeric !== "function") {
    const cure = "write it as (text) => new Decimal(text)";
    fail(SITE, `option "numeric" must be a function, not ${shown(numeric)}`, cure);
  }
  return { shardKey, numeric: numeric as Settings["numeric"] };
}
