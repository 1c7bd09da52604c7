// A column of a query, and how its values are treated in SQL.
import type { RawBuilder } from "kysely";
import type { Direction } from "../values/order.js";

export type Row = Record<string, unknown>;

/** A piece of SQL. */
export type Sql = RawBuilder<unknown>;

/** Reads something from a row of a statement's result. */
export type Read<T = unknown> = (row: Row) => T;

/** How an engine can treat a column's values as we do. `v` stands for the value. */
export interface Kind {
  /** An expression that sorts in the natural order. */
  order(v: Sql): Sql;
  /** The same, rounded as the value is when it is read, so that it ties just where ours does. */
  rounded?(v: Sql): Sql;
  /** What a shard can group by, without joining values that we keep apart. By default, `v`. */
  distinct?(v: Sql): Sql;
  /** The aggregate for the least or the greatest value. */
  extreme(direction: Direction, v: Sql): Sql;
  /** A condition that holds just where the value is truthy in JavaScript. */
  truthy?: ((v: Sql) => Sql) | undefined;
  /** Whether it can hold NaN, which the engine then sorts above every number. */
  readonly hasNaN?: boolean;
}

export interface Column<K extends Kind = Kind> {
  /** Its name in a row, which a Kysely plugin may have changed. */
  readonly name: string;
  /** Its name in the query, quoted. */
  readonly id: Sql;
  /** Its value in a statement, which knows the query's rows as `q`. */
  readonly cell: Sql;
  /** The name of its type, as the engine has labelled it. */
  readonly type: string | undefined;
  /** None where only a scan gives our answer. */
  readonly kind: K | undefined;
}

/** A column that the engine can reduce. */
export type Known<K extends Kind = Kind> = Column<K> & { readonly kind: K };

/** How a value travels without loss. */
export interface Encoded {
  readonly value: Sql;
  /** What `decode` must know besides. */
  readonly notes?: readonly Sql[];
  /** It is not called for NULL. Without it, the driver's value stands. */
  readonly decode?: ((value: unknown, notes: unknown[]) => unknown) | undefined;
}
