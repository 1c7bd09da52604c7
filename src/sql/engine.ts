import type { RawBuilder } from "kysely";
import type { Missing } from "../values/missing.js";

export type Row = Record<string, unknown>;

/** A piece of SQL. */
export type Sql = RawBuilder<unknown>;

/** How an engine can treat a column's values as we do. `v` stands for the value. */
export interface Kind {
  /** An expression that sorts in the natural order. */
  order(v: Sql): Sql;
  /** A condition that holds just where the value is truthy in JavaScript. */
  truthy(v: Sql): Sql;
  /** Whether it can hold NaN, which the engine then sorts above every number. */
  readonly hasNaN?: boolean;
  /** Where the type does not settle it: whether the order is ours, going by the two ends. */
  ordersBetween?(low: unknown, high: unknown): boolean;
}

export interface Column<K extends Kind = Kind> {
  /** Its name in a row, which a Kysely plugin may have changed. */
  readonly name: string;
  /** Its name in SQL, quoted. */
  readonly id: Sql;
  /** None where only a scan gives our answer. */
  readonly kind: K | undefined;
}

/** A few values that decide for a whole column, with a NULL and a NaN if it holds any. */
export type Deciders = unknown[];

/** A query whose columns are known, and what its engine does in a way of its own. */
export interface Table<K extends Kind = Kind> {
  readonly columns: readonly Column<K>[];
  /** Runs one statement, which reads the query's rows as `ROWS`. */
  run(statement: Sql): Promise<Row[]>;
  /** Runs a statement that selects these columns, and decodes them. Keeps its `probeName`. */
  read(statement: Sql, columns: readonly Column<K>[]): Promise<Row[]>;
  /** Every row, decoded. */
  scan(): AsyncIterable<Row>;
  /** Terms with the column's sum, if the engine can add it. */
  total(column: Column<K>, missing: Missing | undefined): Promise<Deciders | undefined>;
  /** The column's least and greatest values, if the engine has a better way than to sort. */
  ends?(column: Column<K>): Promise<Deciders | undefined>;
}

export interface Engine {
  count(): Promise<number>;
  /** Looks up the columns, and reads no row. */
  describe(): Promise<Table>;
}
