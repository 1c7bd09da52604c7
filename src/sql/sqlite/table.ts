// No condition of ours is ever put on the query's rows without a `FENCE`. An index still serves
// the probes, since they only sort.
import { sql } from "kysely";
import { isPlacing } from "../../values/missing.js";
import { type Choice, wholeOrder } from "../choice.js";
import type { Column, Encoded, Known, Read, Row, Sql } from "../column.js";
import { type Description, describeColumns } from "../describe.js";
import { type Query, type View, works } from "../query.js";
import type { Statement } from "../statement.js";
import { streamRows } from "../stream.js";
import type { Measures, Table } from "../table.js";
import {
  encode,
  encodeByPass,
  encodeByProbes,
  endsOf,
  FENCE,
  isWithin,
  PROBES,
} from "./integers.js";
import { ANY_TYPE, areOrdered, encoding } from "./kinds.js";
import { SqliteMeasures, Survey } from "./measures.js";
import { columnNames } from "./names.js";

/**
 * From version 3.54 a statement may read 1,000 tables, and a query's own count each time it is named.
 * Probes for large integers get a part of that, since a plan does not show the views among them.
 */
const TABLES_FOR_PROBES = 400;

/** What to name the query costs, beside the tables in its plan. */
const WRAPPERS = 3;

export class SqliteTable implements Table {
  static async describe(query: Query): Promise<SqliteTable> {
    const names = await columnNames(query);
    const labels = { typeOf: encoding, from: sql``, kindOf: () => ANY_TYPE };
    const description = await describeColumns(query, names, labels);
    // A function of a virtual table, such as FTS5's `bm25`, fails once it is merged into an aggregate.
    const plan = await query.runBare(sql`explain query plan select * from ${query.unordered} as q`);
    const isVirtual = plan.some(({ detail }) => /VIRTUAL TABLE/.test(String(detail)));
    const view = { width: names.length, fence: isVirtual ? FENCE : undefined };
    const encode =
      view.width * PROBES * (plan.length + WRAPPERS) <= TABLES_FOR_PROBES
        ? (column: Column) => encodeByProbes(query, column)
        : encodeByPass(query, description.columns);
    return new SqliteTable(query, description, view, encode);
  }

  readonly columns: readonly Column[];
  readonly names: readonly string[];
  readonly rowsToFilter: Sql;

  private constructor(
    readonly query: Query,
    { columns, names }: Description,
    private readonly view: View,
    readonly encode: (column: Column) => Encoded,
  ) {
    this.columns = columns;
    this.names = names;
    this.rowsToFilter = sql`(select * from ${query.rows} ${FENCE}) as q`;
  }

  async define(): Promise<Sql> {
    return this.query.define(this.view);
  }

  scan(): AsyncIterable<Row> {
    const rows = this.query.define({ ...this.view, ordered: true });
    return streamRows(this.query, rows, this, this.encode);
  }

  /** SQLite has many limits on a statement's size. Past one, even its plan cannot be had. */
  async isTooLarge(statement: Sql): Promise<boolean> {
    return !(await works(this.query.runBare(sql`explain query plan ${statement}`)));
  }

  floor(v: Sql): Sql {
    return sql`cast(${v} as integer)`;
  }

  measure(statement: Statement, column: Known, skips: boolean): Measures {
    return new SqliteMeasures(statement, this.query, column, skips);
  }

  groupKey(statement: Statement, column: Known, key: Sql): Read {
    const isLarge = sql`typeof(${key}) in ('integer', 'real') and not ${isWithin(key)}`;
    const { wide } = new Survey(statement, this.query, column, isLarge);
    const type = statement.selection.add(sql`typeof(${key})`);
    statement.require((row) => areOrdered([type(row)], column.type));
    return statement.selection.decoded(encode(key, wide));
  }

  probeGaps(statement: Statement, column: Known, { missing }: Choice): Read<unknown[]> {
    const { selection } = statement;
    // Numbers sort before text and text before blobs, so a mix of them shows at the two ends.
    const types = endsOf(this.query, column).map((end) => selection.add(sql`typeof(${end})`));
    statement.require((row) =>
      areOrdered(
        types.map((read) => read(row)),
        column.type,
      ),
    );
    if (missing === "skip" || isPlacing(missing)) return () => [];
    const { cell } = column;
    const isNull = selection.count(
      sql`(select ${cell} is null from ${this.query.rows} order by ${cell} limit 1)`,
    );
    return (row) => (isNull(row) > 0 ? [null] : []);
  }

  probe(cells: Sql, choice: Choice): Sql[] {
    const order = wholeOrder(choice);
    return [sql`select ${cells} from ${this.query.rows} order by ${order} limit ${choice.count}`];
  }
}
