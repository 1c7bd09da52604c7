import { sql } from "kysely";
import { gapAsNull, sameness } from "./choice.js";
import type { Column, Encoded, Known, Read, Row, Sql } from "./column.js";
import type { Description } from "./describe.js";
import { clause, groupNumber, keyAt, Part } from "./part.js";
import type { Query } from "./query.js";
import { Pieces, Selection } from "./selection.js";

/** PostgreSQL selects at most 1,664 columns, and SQLite joins at most 64 tables. */
const MAX_COLUMNS = 1600;
const MAX_PARTS = 60;

/** What a statement must know of its query. */
export interface Layout extends Description {
  readonly query: Query;
  /** The column by which the rows are spread over shards. */
  readonly shardKey?: Column | undefined;
  /** How a column travels as part of a row. */
  encode(column: Column): Encoded;
}

/** The rows of a result that belong to one group. Each has the group's aggregates. */
export type Group = readonly Row[];

/** A row of the query, with the `place` that its select gave it. */
export interface Picked {
  readonly row: Row;
  readonly place: number;
}

/**
 * One statement, to which each step adds what it needs. Its `totals` have a row for each group. To
 * those are joined aggregates over other selects, and the rows of the query that steps have picked.
 */
export class Statement {
  readonly selection: Selection;
  /** The aggregates over the query's own rows, which shards can compute. */
  readonly totals: Part;
  /** The keys of a row's group. */
  readonly keys: readonly Sql[];
  /** The columns that it sorts, groups or filters by. */
  readonly compared: Set<Column>;
  private readonly parts: Part[] = [];
  private readonly sources = new Pieces();
  private readonly conditions: Read<boolean>[] = [];
  private readonly picks: ((cells: Sql) => Sql[])[] = [];
  private readonly pickedColumns = new Set<Column>();
  private readPicked: Read<Row> | undefined = undefined;
  private readonly readNumber: Read<number>;

  constructor(
    private readonly layout: Layout,
    readonly by: readonly Known[],
  ) {
    const { query, names, shardKey } = layout;
    const keyOf = (column: Known, v: Sql): Sql => gapAsNull(column, sameness(column, v));
    this.selection = new Selection(names);
    this.keys = by.map((column) => keyOf(column, column.cell));
    this.compared = new Set(by);
    const sharding = shardKey && {
      shardKey: shardKey.cell,
      keys: by.map(({ kind, cell }) => kind.distinct?.(cell) ?? cell),
      mergeKey: (index: number, key: Sql) => keyOf(by[index], key),
    };
    this.totals = new Part(query.name("totals"), query.rows, this.keys, sharding);
    this.readNumber = this.selection.count(sql`${this.totals.name}.n`);
  }

  /** The clause of a window that has a partition for each group. */
  get partition(): Sql {
    return clause("partition by", this.keys);
  }

  /**
   * Aggregates over another select, which has rows in every group, or else none at all. `keys` are
   * those of its rows, unless it selects them as `lettered("k", statement.keys)`.
   */
  over(select: Sql, keys: readonly Sql[] = this.by.map((_, index) => keyAt(index))): Part {
    const index = this.sources.add(select);
    this.parts[index] ??= new Part(this.layout.query.name(index), sql`(${select}) as q`, keys);
    return this.parts[index];
  }

  /**
   * Fetches some columns of a few rows. Each of the `selects` gives the `cells` and a `place`, and
   * has a row in every group.
   */
  pick(columns: readonly Column[], selects: (cells: Sql) => Sql[]): (group: Group) => Picked[] {
    const tag = this.picks.push(selects) - 1;
    for (const column of columns) this.pickedColumns.add(column);
    const readTag = this.selection.add(sql`q.tag`);
    const readPlace = this.selection.count(sql`q.place`);
    return (group) =>
      group
        .filter((found) => String(readTag(found)) === String(tag))
        .map((found) => ({ row: this.readPicked?.(found) as Row, place: readPlace(found) }));
  }

  /** Has the rows scanned after all, unless something holds in every group. */
  require(condition: Read<boolean>): void {
    this.conditions.push(condition);
  }

  /** The whole statement, once every step is in it. Nothing if it would be too large. */
  complete(): ((rows: Sql) => Sql) | undefined {
    const { layout, totals, parts, selection, by } = this;
    const columns = layout.columns.filter((column) => this.pickedColumns.has(column));
    this.readPicked = selection.row(columns, (column) => layout.encode(column));
    const sizes = [selection, totals, ...parts].map(({ size }) => size);
    if (Math.max(...sizes) > MAX_COLUMNS || parts.length + this.picks.length > MAX_PARTS) {
      return undefined;
    }
    const on = (name: Sql): Sql => (by.length > 0 ? sql`${name}.n = ${totals.name}.n` : sql`1 = 1`);
    const joins = parts.map(({ name }) => sql`left join ${name} on ${on(name)}`);
    if (this.picks.length > 0) joins.push(sql`left join (${this.picked()}) as q on ${on(sql`q`)}`);
    const defined = [totals, ...parts].map(
      (part) => sql`${part.name} as materialized (${part.select()})`,
    );
    return (rows) => sql`with ${sql.join([rows, ...defined])}
      select ${selection.list()} from ${totals.name} ${sql.join(joins, sql` `)}`;
  }

  /** The groups of a result, in the order of their keys. Nothing if they are not to be trusted. */
  groupsOf(result: readonly Row[]): Group[] | undefined {
    const groups: Row[][] = [];
    for (const row of result) {
      const index = this.readNumber(row) - 1;
      groups[index] ??= [];
      groups[index].push(row);
    }
    const isTrusted = groups.every(([row]) => this.conditions.every((holds) => holds(row)));
    return isTrusted ? groups : undefined;
  }

  private picked(): Sql {
    const cells = sql.join(
      [...new Set([...this.pickedColumns, ...this.by])].map(({ cell }) => cell),
    );
    const tagged = this.picks.flatMap((selects, tag) =>
      selects(cells).map((select) => sql`select ${sql.lit(tag)} as tag, q.* from (${select}) as q`),
    );
    return sql`select ${groupNumber(this.keys)} as n, q.*
      from (${sql.join(tagged, sql` union all `)}) as q`;
  }
}
