import { sql } from "kysely";
import { type Direction, relate } from "../../values/order.js";
import type { Kind, Sql } from "../column.js";

/** How a column is added up. */
export interface Summing {
  /** An "integer" total is read as numbers. That of "float" terms is rounded by the engine. */
  readonly as: "integer" | "decimal" | "float";
  term(v: Sql): Sql;
  /** The term, in a type that holds its square. */
  widened(v: Sql): Sql;
}

export interface PostgresKind extends Kind {
  /** The value of whatever the driver hands over. Without it, the driver's value stands. */
  readonly decode?: (value: unknown) => unknown;
  /** Whether it travels as text, since a driver may be set to round it. */
  readonly isLong?: boolean;
  /** Whether shards can find its extremes. */
  readonly isNumber?: boolean;
  readonly summing?: Summing;
  /** Whether it is read by the user's function, so that it may be no term of a statistic. */
  readonly isCustom?: boolean;
  /** Where the type does not settle it: whether the order is ours, going by the two ends. */
  ordersBetween?(low: unknown, high: unknown): boolean;
}

/** The option `numeric`. */
export type ReadNumeric = (text: string) => unknown;

/** From here on a numeric is read as infinity, and below the next as 0. */
const OVERFLOW = "(2::numeric ^ 1024 - 2::numeric ^ 970)";
const UNDERFLOW = "2.4703282292062328e-324";

const itself = (v: Sql): Sql => v;
const notNull = (v: Sql): Sql => sql`${v} is not null`;
const byCodePoint = (v: Sql): Sql => sql`(${v}::text collate "C")`;
const extreme = (end: Direction, v: Sql): Sql => (end < 0 ? sql`min(${v})` : sql`max(${v})`);
const textExtreme = (end: Direction, v: Sql): Sql => extreme(end, byCodePoint(v));
// `sum(real)` would add in single precision.
const asDouble = (v: Sql): Sql => sql`${v}::float8`;

const INTEGER: PostgresKind = {
  order: itself,
  extreme,
  truthy: (v) => sql`${v} <> 0`,
  // A plugin may have made something else of it, such as a date.
  decode: (value) =>
    typeof value === "string" || typeof value === "bigint" ? Number(value) : value,
  isNumber: true,
  summing: { as: "integer", term: itself, widened: (v) => sql`${v}::int8` },
};

const BIGINT: PostgresKind = {
  ...INTEGER,
  decode: (value) => BigInt(String(value)),
  isLong: true,
  summing: { as: "decimal", term: itself, widened: (v) => sql`${v}::numeric` },
};

const FLOAT: PostgresKind = {
  ...INTEGER,
  hasNaN: true,
  truthy: (v) => sql`${v} <> 0 and ${v} <> 'NaN'`,
  summing: { as: "float", term: asDouble, widened: asDouble },
};

const EXACT_NUMERIC: PostgresKind = {
  ...FLOAT,
  decode: Number,
  isLong: true,
  summing: { as: "decimal", term: itself, widened: itself },
};

const NUMERIC: PostgresKind = {
  ...EXACT_NUMERIC,
  truthy: (v) => sql`abs(${v}) >= ${sql.raw(UNDERFLOW)} and ${v} <> 'NaN'`,
  // The cast alone would fail out of range.
  rounded: (v) => sql`(case when abs(${v}) < ${sql.raw(UNDERFLOW)} then 0
    when abs(${v}) >= ${sql.raw(OVERFLOW)} then sign(${v})::float8 * 'Infinity' else ${v}::float8 end)`,
};

const BOOLEAN: PostgresKind = {
  order: itself,
  extreme: (end, v) => (end < 0 ? sql`bool_and(${v})` : sql`bool_or(${v})`),
  truthy: itself,
  summing: { as: "integer", term: (v) => sql`${v}::int`, widened: (v) => sql`${v}::int` },
};

const TEXT: PostgresKind = {
  order: byCodePoint,
  extreme: textExtreme,
  truthy: (v) => sql`${byCodePoint(v)} <> ''`,
};

/** Its bytes sort as its text does. */
const UUID: PostgresKind = { order: itself, extreme: textExtreme, truthy: notNull };

const DATE: PostgresKind = {
  order: itself,
  extreme,
  truthy: notNull,
  // Drivers turn `infinity` and far years into numbers or invalid dates.
  ordersBetween: (...ends) => ends.every((end) => end instanceof Date && !Number.isNaN(+end)),
};

const TIMESTAMP: PostgresKind = { ...DATE, rounded: (v) => sql`date_trunc('milliseconds', ${v})` };

const KINDS: Readonly<Record<string, PostgresKind>> = {
  int2: INTEGER,
  int4: INTEGER,
  int8: BIGINT,
  float4: FLOAT,
  float8: FLOAT,
  numeric: NUMERIC,
  bool: BOOLEAN,
  text: TEXT,
  "loose text": { ...TEXT, distinct: byCodePoint },
  uuid: UUID,
  date: DATE,
  timestamp: TIMESTAMP,
  timestamptz: TIMESTAMP,
};

/**
 * SQL for the name of a value's type. `coalesce` turns a domain into its base type. Whatever reads
 * as its text is "text", provided that the database's bytes sort by code point. It is "loose text"
 * if its type or its collation may take two strings as equal. A table's row type is "other", even
 * where the table is called "date".
 */
export function typeOf(v: Sql): Sql {
  return sql`(select case
    when t.typtype not in ('b', 'e') then 'other'
    when t.typtype <> 'e' and t.typname not in ('text', 'varchar', 'name', 'citext') then t.typname::text
    when current_setting('server_encoding') <> 'UTF8' then 'other'
    when t.typname = 'citext' or exists (select from pg_catalog.pg_collation
      where not collisdeterministic
        and strpos(pg_collation_for(${v}::text) collate "C", quote_ident(collname)) > 0)
    then 'loose text' else 'text' end
    from pg_catalog.pg_type as t where t.oid = pg_typeof(coalesce(${v}, null)))`;
}

export function kindOfType(
  type: string,
  numeric: ReadNumeric | undefined,
): PostgresKind | undefined {
  if (type === "numeric" && numeric) return customNumeric(numeric);
  return Object.hasOwn(KINDS, type) ? KINDS[type] : undefined;
}

function customNumeric(numeric: ReadNumeric): PostgresKind {
  return {
    ...EXACT_NUMERIC,
    decode: (text) => numeric(String(text)),
    isCustom: true,
    // An object is truthy even where it stands for zero.
    truthy: undefined,
    // Text would be ordered as text.
    ordersBetween: (low, high) =>
      typeof low !== "string" && (relate(low, high, { name: "numeric" }, 0) ?? 1) <= 0,
  };
}
