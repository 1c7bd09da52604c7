// A column's integers are numbers until one of them is no safe integer; then all are bigints, so
// that they can still be added. Drivers round such an integer or throw, so it travels as text.
import { sql } from "kysely";
import type { Column, Encoded, Sql } from "../column.js";
import type { Query } from "../query.js";

/**
 * Keeps SQLite from merging a select into the one around it. It would run our conditions before the
 * query's own, on rows where a computed column may fail.
 */
export const FENCE: Sql = /* @__PURE__ */ sql.raw("limit -1 offset 0");

/** Keeps a plugin from taking a string of digits for a number. */
const LEAD = "digits ";

/** The condition that a value is a number up to a size. The plus keeps text from being compared as text. */
export function isWithin(v: Sql, size: number = Number.MAX_SAFE_INTEGER): Sql {
  return sql`+${v} between ${sql.lit(-size)} and ${sql.lit(size)}`;
}

/** SQL for a column's least and greatest value. Each runs once a statement, and an index serves it. */
export function endsOf({ rows }: Query, { cell }: Column): Sql[] {
  return [sql`(select min(${cell}) from ${rows})`, sql`(select max(${cell}) from ${rows})`];
}

/** The condition that a value is an integer that no number can stand for. */
export function isUnsafe(v: Sql): Sql {
  return sql`typeof(${v}) = 'integer' and not ${isWithin(v)}`;
}

/** `wide` is the condition that the value's column holds bigints. */
export function encode(v: Sql, wide: Sql): Encoded {
  return {
    value: withoutLoss(v),
    notes: [sql`case when typeof(${v}) = 'integer' and ${wide} then 1 end`],
    decode: (value, [isBig]) => decode(value, isBig !== null),
  };
}

/** How often `encodeByProbes` names the query. */
export const PROBES = 3;

/** Looks at a column only once it has given an integer. Its two ends nearly always tell. */
export function encodeByProbes(query: Query, column: Column): Encoded {
  const [low, high] = endsOf(query, column);
  const wide = sql`case when ${isWithin(low)} and ${isWithin(high)} then 0 else exists (
    select 1 from (select ${column.cell} as v from ${query.rows} ${FENCE}) as q
    where ${isUnsafe(sql`q.v`)}) end`;
  return encode(column.cell, wide);
}

/**
 * Looks at all the columns in one pass. Each of its two notes has a digit for every column, since a
 * select has room for only 2,000 values.
 */
export function encodeByPass(
  query: Query,
  columns: readonly Column[],
): (column: Column) => Encoded {
  const digits = (test: (v: Sql) => Sql): Sql =>
    concatenated([sql.lit(LEAD), ...columns.map(({ cell }) => test(cell))]);
  const notes = [
    digits((v) => sql`(typeof(${v}) = 'integer')`),
    sql`(select ${digits((v) => sql`max(${isUnsafe(v)})`)} from ${query.rows})`,
  ];
  return (column) => {
    const at = LEAD.length + columns.indexOf(column);
    const isSet = (note: unknown): boolean => String(note)[at] === "1";
    return {
      value: withoutLoss(column.cell),
      notes,
      decode: (value, found) => decode(value, found.every(isSet)),
    };
  };
}

/** By halves, since an expression may be only 1,000 deep. */
function concatenated(texts: readonly Sql[]): Sql {
  if (texts.length === 1) return texts[0];
  const half = texts.length >> 1;
  return sql`(${concatenated(texts.slice(0, half))} || ${concatenated(texts.slice(half))})`;
}

function withoutLoss(v: Sql): Sql {
  return sql`case when ${isUnsafe(v)} then cast(${v} as text) else ${v} end`;
}

/** A driver may be set to give every integer as a bigint, and a plugin may give anything. */
function decode(value: unknown, isBig: boolean): unknown {
  if (isBig && /^-?\d+$/.test(String(value))) return BigInt(String(value));
  return typeof value === "bigint" ? Number(value) : value;
}
