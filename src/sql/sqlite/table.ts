import { sql } from "kysely";
import { PROBE } from "../candidates.js";
import { labelColumns } from "../columns.js";
import type { Column, Row, Sql, StandIns, Table } from "../engine.js";
import { cell, type Query, ROWS } from "../query.js";
import { streamRows } from "../stream.js";
import { exactTerms } from "../terms.js";
import { decoder, encode, isWide } from "./integers.js";
import { encoding, kindOfEncoding } from "./kinds.js";

export class SqliteTable implements Table {
  static async describe(query: Query): Promise<SqliteTable> {
    const [blank] = await query.runBare(query.blankRow());
    const ids = Object.keys(blank).map((name) => sql.id(name));
    return new SqliteTable(query, await labelColumns(query, ids, encoding, kindOfEncoding));
  }

  private constructor(
    private readonly query: Query,
    readonly columns: readonly Column[],
  ) {}

  run(statement: Sql): Promise<Row[]> {
    return this.query.run(this.query.before(statement));
  }

  async read(statement: Sql, columns: readonly Column[]): Promise<Row[]> {
    const decode = decoder(columns);
    const rows = await this.run(
      sql`select ${sql.raw(PROBE)}, ${encode(columns)} from (${statement}) as q`,
    );
    return rows.map((row) => ({ ...decode(row), [PROBE]: row[PROBE] }));
  }

  scan(): AsyncIterable<Row> {
    const { query, columns } = this;
    const rows = query.before(sql`select ${encode(columns)} from ${ROWS}`, { ordered: true });
    // Kysely streams only what its builder has built.
    const select = query.db.selectFrom(sql<Row>`(${rows})`.as("q")).selectAll();
    return streamRows(select, decoder(columns));
  }

  /** `sum` fails past 64 bits and reads text as a number, so integers go in halves, and alone. */
  async total(column: Column): Promise<StandIns | undefined> {
    const v = cell(column);
    const [row] = await this.run(sql`select * from
      (select cast(sum(${v} >> 32) as text) as high, cast(sum(${v} & 4294967295) as text) as low
        from ${ROWS} where typeof(${v}) = 'integer'),
      (select count(*) as size, count(${v}) as present, typeof(max(${v})) as type, total(${v}) as rest
        from ${ROWS} where typeof(${v}) <> 'integer'),
      (select ${isWide(column)} as wide)`);
    const wide = Number(row.wide) === 1;
    const terms: StandIns = Number(row.size) > Number(row.present) ? [null] : [];
    if (row.type !== "null") {
      // Opposite infinities give NULL.
      if (row.type !== "real" || row.rest === null || wide) return undefined;
      terms.push(row.rest);
    }
    if (row.high === null) return terms;
    const integers = (BigInt(`${row.high}`) << 32n) + BigInt(`${row.low}`);
    return [...terms, ...(wide ? [integers] : exactTerms(integers))];
  }
}
