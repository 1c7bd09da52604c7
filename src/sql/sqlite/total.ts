// SQLite's `sum` skips NULL, reads text as a number and fails past 64 bits.
import { sql } from "kysely";
import { splitInteger } from "../../values/integers.js";
import type { Missing } from "../../values/missing.js";
import type { Column, Deciders, Table } from "../engine.js";
import { cell, ROWS } from "../query.js";
import { isWide } from "./integers.js";

/**
 * The sum of ordinary numbers, by a single aggregate. Any other value counts as infinity, which
 * shows in the result, and then this gives nothing.
 */
export async function plainTotal(
  table: Table,
  column: Column,
  missing: Missing | undefined,
): Promise<Deciders | undefined> {
  const v = cell(column);
  const safe = sql.lit(Number.MAX_SAFE_INTEGER);
  const otherwise = missing === "skip" ? sql`when ${v} is not null then` : sql`else`;
  // The plus keeps a text column from being compared as text.
  const term = sql`case when +${v} between -${safe} and ${safe} then ${v} ${otherwise} 9e999 end`;
  try {
    const [{ type, total, digits }] = await table.run(
      sql`select typeof(total) as type, total, cast(total as text) as digits
        from (select sum(${term}) as total from ${ROWS})`,
    );
    if (type === "integer") return splitInteger(BigInt(`${digits}`));
    if (type === "null") return [];
    return Number.isFinite(total) ? [total] : undefined;
  } catch (error) {
    if (/integer overflow/.test(String(error))) return undefined;
    throw error;
  }
}

/** Adds the integers in halves, and apart from the rest. Gives nothing for a mix that we refuse. */
export async function carefulTotal(table: Table, column: Column): Promise<Deciders | undefined> {
  const v = cell(column);
  const [row] = await table.run(sql`select * from
    (select cast(sum(${v} >> 32) as text) as high, cast(sum(${v} & 4294967295) as text) as low
      from ${ROWS} where typeof(${v}) = 'integer'),
    (select count(*) - count(${v}) as absent, typeof(max(${v})) as type, total(${v}) as rest
      from ${ROWS} where typeof(${v}) <> 'integer'),
    (select ${isWide(column)} as wide)`);
  const wide = Number(row.wide) === 1;
  const terms: Deciders = Number(row.absent) > 0 ? [null] : [];
  if (row.type !== "null") {
    // Opposite infinities give NULL.
    if (row.type !== "real" || row.rest === null || wide) return undefined;
    terms.push(row.rest);
  }
  if (row.high === null) return terms;
  const integers = (BigInt(`${row.high}`) << 32n) + BigInt(`${row.low}`);
  return [...terms, ...(wide ? [integers] : splitInteger(integers))];
}
