import { sql } from "kysely";
import { findColumn, labelColumns, spareName } from "../columns.js";
import type { Column, Deciders, Row, Sql, Table } from "../engine.js";
import { cell, type Query } from "../query.js";
import { streamRows } from "../stream.js";
import { type Aggregate, aggregate, countMissing, missingIn, ofOrdered } from "./aggregate.js";
import { kindOfType, type PostgresKind, typeOf } from "./kinds.js";

type PostgresColumn = Column<PostgresKind>;

export class PostgresTable implements Table<PostgresKind> {
  /** Two statements that read no row: one for the names, one for the types. */
  static async describe(query: Query, shardKey: string | undefined): Promise<PostgresTable> {
    const found = await query.runBare(
      sql`select json_object_keys(row_to_json(q.*)) as name from (${query.blankRow()}) as q`,
    );
    const named = found.map(({ name }) => ({ name: String(name) }));
    const names = named.map(({ name }) => name);
    const hidden = spareName("hidden", named);
    // A join may repeat a name. The last such column is the one that a driver hands over.
    const isShown = (index: number): boolean => names.lastIndexOf(names[index]) === index;
    const ids = names.map((name, index) => sql.id(isShown(index) ? name : hidden + index));
    const columns = await labelColumns(
      query,
      ids.filter((_, index) => isShown(index)),
      (id) => typeOf(cell({ id })),
      kindOfType,
      (select) => sql`${select} from (${query.blankRow()}) as q(${sql.join(ids)})`,
    );
    const shard = shardKey === undefined ? undefined : findColumn("shardKey", columns, shardKey);
    return new PostgresTable(query, ids, columns, shard);
  }

  private constructor(
    private readonly query: Query,
    private readonly ids: Sql[],
    readonly columns: readonly PostgresColumn[],
    private readonly shardKey: Column | undefined,
  ) {}

  run(statement: Sql): Promise<Row[]> {
    return this.query.run(this.query.before(statement, { ids: this.ids }));
  }

  async read(statement: Sql, columns: readonly PostgresColumn[]): Promise<Row[]> {
    return (await this.run(statement)).map((row) => decode(row, columns));
  }

  scan(): AsyncIterable<Row> {
    return streamRows(this.query.select, (row) => decode(row, this.columns));
  }

  async count(): Promise<number> {
    const { size } = await this.aggregate({ size: [sql`count(*)`, "sum"] });
    return Number(size);
  }

  async total(column: PostgresColumn): Promise<Deciders | undefined> {
    const sum = column.kind?.sum;
    if (!sum) return undefined;
    const total = ofOrdered("sum", column, sum.term(cell(column)));
    const row = await this.aggregate({ total, ...countMissing(column) });
    // Opposite infinities make a NaN that is no missing value.
    const terms = row.total === "NaN" ? [Infinity, -Infinity] : undefined;
    return [...missingIn(row), ...(terms ?? (row.total === null ? [] : sum.terms(`${row.total}`)))];
  }

  /** Without shards, probes of an index are quicker. */
  async ends(column: PostgresColumn): Promise<Deciders | undefined> {
    const { kind } = column;
    if (!this.shardKey || !kind?.isNumber) return undefined;
    const row = await this.aggregate({
      low: ofOrdered("min", column, cell(column)),
      high: ofOrdered("max", column, cell(column)),
      ...countMissing(column),
    });
    const ends = row.low === null ? [] : [row.low, row.high];
    return [...missingIn(row), ...ends.map((end) => kind.decode?.(end))];
  }

  private async aggregate(parts: Record<string, Aggregate>): Promise<Row> {
    return (await this.run(aggregate(parts, this.shardKey)))[0];
  }
}

function decode(row: Row, columns: readonly PostgresColumn[]): Row {
  for (const { name, kind } of columns) {
    if (kind?.decode && row[name] != null) row[name] = kind.decode(row[name]);
  }
  return row;
}
