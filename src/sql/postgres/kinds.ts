import { sql } from "kysely";
import { splitInteger } from "../../values/integers.js";
import type { Kind, Sql } from "../engine.js";

export interface PostgresKind extends Kind {
  /** The value of whatever the driver hands over. Without it, the driver's value stands. */
  decode?(value: unknown): unknown;
  /** For numbers: whether `min` and `max` exist as aggregates. */
  readonly isNumber?: boolean;
  /** What to add up, and the terms that the text of the total stands for. */
  readonly sum?: { term(v: Sql): Sql; terms(total: string): unknown[] };
}

const itself = (v: Sql): Sql => v;
const notNull = (v: Sql): Sql => sql`${v} is not null`;
const byCodePoint = (v: Sql): Sql => sql`(${v}::text collate "C")`;
const integerTerms = (total: string): number[] => splitInteger(BigInt(total));

const INTEGER: PostgresKind = {
  order: itself,
  truthy: (v) => sql`${v} <> 0`,
  decode: Number,
  isNumber: true,
  sum: { term: itself, terms: integerTerms },
};

const BIGINT: PostgresKind = {
  ...INTEGER,
  decode: (value) => BigInt(String(value)),
  sum: { term: itself, terms: (total) => [BigInt(total)] },
};

const FLOAT: PostgresKind = {
  ...INTEGER,
  hasNaN: true,
  truthy: (v) => sql`${v} <> 0 and ${v} <> 'NaN'`,
  // `sum(real)` would add in single precision.
  sum: { term: (v) => sql`${v}::float8`, terms: (total) => [Number(total)] },
};

const NUMERIC: PostgresKind = {
  ...FLOAT,
  // Below half of the least double, a numeric is read as 0.
  truthy: (v) => sql`abs(${v}) >= 2.4703282292062328e-324 and ${v} <> 'NaN'`,
  sum: { term: itself, terms: (total) => [Number(total)] },
};

const BOOLEAN: PostgresKind = {
  order: itself,
  truthy: itself,
  sum: { term: (v) => sql`${v}::int`, terms: integerTerms },
};

const TEXT: PostgresKind = { order: byCodePoint, truthy: (v) => sql`${byCodePoint(v)} <> ''` };

/** Its bytes sort as its text does. */
const UUID: PostgresKind = { order: itself, truthy: notNull };

const TIME: PostgresKind = {
  order: itself,
  truthy: notNull,
  // Drivers turn `infinity` and far years into numbers or invalid dates.
  ordersBetween: (...ends) => ends.every((end) => end instanceof Date && !Number.isNaN(+end)),
};

const KINDS: Readonly<Record<string, PostgresKind>> = {
  int2: INTEGER,
  int4: INTEGER,
  int8: BIGINT,
  float4: FLOAT,
  float8: FLOAT,
  numeric: NUMERIC,
  bool: BOOLEAN,
  text: TEXT,
  uuid: UUID,
  date: TIME,
  timestamp: TIME,
  timestamptz: TIME,
};

/**
 * SQL for the name of a value's type. `coalesce` turns a domain into its base type. Whatever reads
 * as its text is "text", provided that the database's bytes sort by code point.
 */
export function typeOf(v: Sql): Sql {
  return sql`(select case
    when t.typtype <> 'e' and t.typname not in ('text', 'varchar', 'name', 'citext') then t.typname::text
    when current_setting('server_encoding') = 'UTF8' then 'text' else 'other' end
    from pg_catalog.pg_type as t where t.oid = pg_typeof(coalesce(${v}, null)))`;
}

export function kindOfType(type: string): PostgresKind | undefined {
  return Object.hasOwn(KINDS, type) ? KINDS[type] : undefined;
}
