import { sql } from "kysely";
import type { Missing } from "../../values/missing.js";
import { probeName } from "../candidates.js";
import { labelColumns } from "../columns.js";
import type { Column, Deciders, Row, Sql, Table } from "../engine.js";
import { type Query, ROWS } from "../query.js";
import { streamRows } from "../stream.js";
import { decoder, encode } from "./integers.js";
import { encoding, kindOfEncoding } from "./kinds.js";
import { carefulTotal, plainTotal } from "./total.js";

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
    const probe = probeName(columns);
    const rows = await this.run(
      sql`select ${sql.raw(probe)}, ${encode(columns)} from (${statement}) as q`,
    );
    return rows.map((row) => ({ ...decode(row), [probe]: row[probe] }));
  }

  scan(): AsyncIterable<Row> {
    const { query, columns } = this;
    const rows = query.before(sql`select ${encode(columns)} from ${ROWS}`, { ordered: true });
    return streamRows(query.sending(rows), decoder(columns));
  }

  async total(column: Column, missing: Missing | undefined): Promise<Deciders | undefined> {
    return (await plainTotal(this, column, missing)) ?? carefulTotal(this, column);
  }
}
