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

/** The condition that a value is a number up to a size. The plus keeps text from being compared as text. */
export function isWithin(v: Sql, size: number = Number.MAX_SAFE_INTEGER): Sql {
  return sql`+${v} between ${sql.lit(-size)} and ${sql.lit(size)}`;
}

/** SQL for a column's least and greatest value. Each runs once a statement, and an index serves it. */
export function endsOf({ rows }: Query, { cell }: Column): Sql[] {
  return [sql`(select min(${cell}) from ${rows})`, sql`(select max(${cell}) from ${rows})`];
}

/** SQL for whether a column holds bigints. Its two ends nearly always tell. */
export function isWide(query: Query, column: Column): Sql {
  const [low, high] = endsOf(query, column);
  return sql`case when ${isWithin(low)} and ${isWithin(high)} then 0 else exists (
    select 1 from (select ${column.cell} as v from ${query.rows} ${FENCE}) as q
    where typeof(q.v) = 'integer' and not ${isWithin(sql`q.v`)}) end`;
}

/** `wide` is the condition that the value's column holds bigints. */
export function encode(v: Sql, wide: Sql): Encoded {
  const isBig = sql`typeof(${v}) = 'integer' and ${wide}`;
  return {
    value: sql`case when ${isBig} then cast(${v} as text) else ${v} end`,
    note: sql`case when ${isBig} then 1 end`,
    decode(value, isBig) {
      if (isBig !== null && typeof value === "string") return BigInt(value);
      // A driver may be set to give every integer as a bigint.
      return typeof value === "bigint" ? Number(value) : value;
    },
  };
}
