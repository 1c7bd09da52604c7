import { sql } from "kysely";
import type { Site } from "../../errors.js";
import { isPlacing } from "../../values/missing.js";
import type { Direction } from "../../values/order.js";
import { type Choice, isOrdered, sortKey, sortTerms, way } from "../choice.js";
import type { Column, Encoded, Known, Read, Row, Sql } from "../column.js";
import { type Description, describeColumns, findColumn } from "../describe.js";
import { positions, type Query } from "../query.js";
import type { Statement } from "../statement.js";
import { addExtreme } from "../steps/step.js";
import { streamRows } from "../stream.js";
import type { Measures, Table } from "../table.js";
import { arithmeticOf } from "./arithmetic.js";
import { areComputed } from "./computed.js";
import { kindOfType, type PostgresKind, type ReadNumeric, typeOf } from "./kinds.js";
import { refuseMisread } from "./misread.js";

type PostgresColumn = Known<PostgresKind>;

export interface Settings {
  readonly shardKey: string | undefined;
  readonly numeric: ReadNumeric | undefined;
}

export class PostgresTable implements Table<PostgresKind> {
  /** Two statements that read no row: one for the names, one for the types. */
  static async describe(query: Query, { shardKey, numeric }: Settings): Promise<PostgresTable> {
    const found = await query.runBare(
      sql`select json_object_keys(row_to_json(q.*)) as name from (${query.blankRow()}) as q`,
    );
    const description = await describeColumns(
      query,
      found.map(({ name }) => String(name)),
      {
        typeOf,
        from: sql`from (${query.blankRow()}) as q${positions(found.length)}`,
        kindOf: (type) => kindOfType(type, numeric),
      },
    );
    const shard =
      shardKey === undefined ? undefined : findColumn({ name: "shardKey" }, description, shardKey);
    return new PostgresTable(query, found.length, description, shard);
  }

  readonly columns: readonly Column<PostgresKind>[];
  readonly names: readonly string[];
  /** `define` has fenced them if need be. */
  readonly rowsToFilter: Sql;

  private constructor(
    readonly query: Query,
    private readonly width: number,
    { columns, names }: Description<PostgresKind>,
    readonly shardKey: Column | undefined,
  ) {
    this.columns = columns;
    this.names = names;
    this.rowsToFilter = query.rows;
  }

  async define(compared: readonly Column[]): Promise<Sql> {
    const { query, width } = this;
    const mayMerge = compared.length > 0 && !query.isMaterialized;
    const needsFence = mayMerge && (await areComputed(query, width, compared));
    return query.define({ width, fence: needsFence ? sql`offset 0` : undefined });
  }

  scan(): AsyncIterable<Row> {
    const { query, width } = this;
    return streamRows(query, query.define({ width, ordered: true }), this, this.encode);
  }

  encode({ kind, cell }: Column<PostgresKind>, v: Sql = cell): Encoded {
    return { value: kind?.isLong ? sql`${v}::text` : v, decode: kind?.decode };
  }

  floor(v: Sql): Sql {
    return sql`floor(${v})::int8`;
  }

  refuseMisread(site: Site, column: Column): Promise<void> {
    return refuseMisread(site, this.query, column);
  }

  measure(statement: Statement, column: PostgresColumn, skips: boolean): Measures {
    const { totals } = statement;
    this.requireOrder(statement, column, (end) => addExtreme(statement, column, end));
    const count = (test: Sql): Sql => totals.add(sql`count(*) filter (where ${test})`);
    return {
      gaps: () => readGaps(statement, gapTests(column, column.cell, !skips, !skips), count),
      value: (v) => statement.selection.decoded(this.encode(column, v)),
      arithmetic: arithmeticOf(statement, column),
    };
  }

  groupKey(statement: Statement, column: PostgresColumn, key: Sql): Read {
    this.requireOrder(statement, column, () => key);
    return statement.selection.decoded(this.encode(column, key));
  }

  prefersAggregates({ kind }: PostgresColumn): boolean {
    return this.shardKey !== undefined && kind.isNumber === true;
  }

  probeGaps(statement: Statement, column: PostgresColumn, { missing }: Choice): Read<unknown[]> {
    const { kind, cell } = column;
    // Even a probe for NULL has an ORDER BY, or the planner bets on an early hit in a table scan.
    const first = (value: Sql, test: Sql, end: Direction): Sql =>
      sql`(select ${value} from ${this.query.rows} where ${test}
        order by ${kind.order(cell)} ${way(end)} limit 1)`;
    this.requireOrder(statement, column, (end) => first(cell, isOrdered(column), end));
    if (missing === "skip" || isPlacing(missing)) return () => [];
    const tests = gapTests(column, kind.order(cell), true, missing === "throw");
    return readGaps(statement, tests, (test) => first(sql`1`, test, -1));
  }

  /** An index holds NaN and NULL at its high end, so each stretch of the first key is probed apart. */
  probe(cells: Sql, choice: Choice<PostgresKind>): Sql[] {
    const { keys, missing, count } = choice;
    const [{ column, direction }] = keys;
    const [, ...later] = sortTerms(choice);
    const select = (test: Sql, lead: Sql): Sql =>
      sql`select ${cells} from ${this.query.rows} where ${test}
        order by ${sql.join([lead, ...later])} limit ${count}`;
    const tested = missing === "skip" ? keys : [keys[0]];
    const ordered = sql.join(
      tested.map(({ column }) => isOrdered(column)),
      sql` and `,
    );
    const v = column.kind.order(column.cell);
    const tests = gapTests(column, v, isPlacing(missing), !missing || isPlacing(missing));
    return [
      select(ordered, sql`${sortKey(choice, 0)} ${way(direction)}`),
      ...tests.map(({ test }) => select(test, v)),
    ];
  }

  private requireOrder(
    statement: Statement,
    column: PostgresColumn,
    endAt: (end: Direction) => Sql,
  ): void {
    const { ordersBetween } = column.kind;
    if (!ordersBetween) return;
    const [low, high] = [endAt(-1), endAt(1)].map((end) =>
      statement.selection.decoded(this.encode(column, end)),
    );
    statement.require((row) => low(row) === null || ordersBetween(low(row), high(row)));
  }
}

/** A condition for a gap, which an index serves, and what that gap is read as. */
interface GapTest {
  readonly test: Sql;
  gap(): unknown;
}

function gapTests(
  { kind }: PostgresColumn,
  v: Sql,
  withNull: boolean,
  withNaN: boolean,
): GapTest[] {
  const forNull = { test: sql`${v} is null`, gap: () => null };
  const forNaN = { test: sql`${v} >= 'NaN'`, gap: () => kind.decode?.("NaN") };
  return [...(withNull ? [forNull] : []), ...(withNaN && kind.hasNaN ? [forNaN] : [])];
}

/** `count` gives SQL that is above 0 just where some row passes a test. */
function readGaps(
  { selection }: Statement,
  tests: GapTest[],
  count: (test: Sql) => Sql,
): Read<unknown[]> {
  const reads = tests.map(({ test }) => selection.count(count(test)));
  return (row) => tests.filter((_, index) => reads[index](row) > 0).map(({ gap }) => gap());
}
