// What PostgreSQL and SQLite each do in a way of their own.
import type { Site } from "../errors.js";
import type { SpreadKind } from "../values/settle.js";
import type { Choice } from "./choice.js";
import type { Column, Kind, Known, Read, Row, Sql } from "./column.js";
import type { Layout, Statement } from "./statement.js";

/**
 * What a statement can find out about a column in each group. Each method adds to the statement
 * what it needs, and has it `require` whatever must hold for the engine's answer to be ours.
 */
export interface Measures {
  /** A NULL and a NaN, if the group holds any and they are not skipped. */
  gaps(): Read<unknown[]>;
  /** Fetches one of the column's values. */
  value(v: Sql): Read;
  /** None where the engine cannot add the column. */
  readonly arithmetic: Arithmetic | undefined;
}

/** Missing values are left out. A mean and a spread need a `count` of one at least. */
export interface Arithmetic {
  /** A few terms with the column's sum. */
  terms(): Read<unknown[]>;
  mean?(): (row: Row, count: bigint) => number;
  spread?(kind: SpreadKind): (row: Row, count: bigint) => number;
}

/** A query whose columns are known. */
export interface Table<K extends Kind = Kind> extends Layout {
  readonly columns: readonly Column<K>[];
  /** `query.rows`, for a select that has a condition on them. */
  readonly rowsToFilter: Sql;

  /** Defines `query.rows` for a statement that sorts, groups or filters by these columns. */
  define(compared: readonly Column<K>[]): Promise<Sql>;
  /** Every row, decoded. */
  scan(): AsyncIterable<Row>;
  /** Whether a statement has failed before it ran, so that a scan may yet succeed. */
  isTooLarge?(statement: Sql): Promise<boolean>;
  /** The whole part of a double that is not negative. */
  floor(v: Sql): Sql;
  /** Throws where a column's values arrive as text that does not sort as they do. */
  refuseMisread?(site: Site, column: Column<K>): Promise<void>;

  measure(statement: Statement, column: Known<K>, skips: boolean): Measures;
  /** Fetches `key`, a group's value of a column of `by`. */
  groupKey(statement: Statement, column: Known<K>, key: Sql): Read;
  /** Whether a column's lone extreme is found sooner by an aggregate than by `probe`. */
  prefersAggregates?(column: Known<K>): boolean;
  /** `Measures.gaps` for all the rows, by probes that an index serves. It need find only errors. */
  probeGaps(statement: Statement, column: Known<K>, choice: Choice<K>): Read<unknown[]>;
  /** Selects that an index serves, among whose rows are the first of a choice, none of them twice. */
  probe(cells: Sql, choice: Choice<K>): Sql[];
}

export interface Engine {
  /** The number of rows, where that needs no `describe`. */
  readonly count?: (() => Promise<number>) | undefined;
  /** Looks up the columns, and reads no row. */
  describe(): Promise<Table>;
}
