// A column's integers are numbers until one of them is no safe integer; then all are bigints, so
// that they can still be added. Drivers round such integers, so they travel as text.
import { sql } from "kysely";
import { spareName } from "../columns.js";
import type { Column, Row, Sql } from "../engine.js";
import { cell, ROWS } from "../query.js";

/** SQL for whether a column holds bigints. It runs once a statement, and an index serves it. */
export function isWide(column: Column): Sql {
  const v = cell(column);
  const safe = sql.lit(Number.MAX_SAFE_INTEGER);
  const holds = (range: Sql): Sql =>
    sql`exists (select 1 from ${ROWS} where ${v} ${range} and typeof(${v}) = 'integer')`;
  return sql`(${holds(sql`> ${safe}`)} or ${holds(sql`< -${safe}`)})`;
}

/** For each column, the name under which its bigint's text travels. */
function textNames(columns: readonly Column[]): string[] {
  const stem = spareName("digits", columns);
  return columns.map((_, index) => stem + index);
}

/** A select list of these columns of `q`, each with the text of its bigint. */
export function encode(columns: readonly Column[]): Sql {
  const texts = textNames(columns);
  return sql.join(
    columns.map((column, index) => {
      const v = cell(column);
      return sql`${v} as ${column.id}, case when typeof(${v}) = 'integer' and ${isWide(column)}
        then cast(${v} as text) end as ${sql.raw(texts[index])}`;
    }),
  );
}

/** Reads the rows of `encode`. */
export function decoder(columns: readonly Column[]): (encoded: Row) => Row {
  const texts = textNames(columns);
  return (encoded) => {
    const row: Row = {};
    for (const [index, { name }] of columns.entries()) {
      const text = encoded[texts[index]];
      const value = encoded[name];
      if (typeof text === "string") row[name] = BigInt(text);
      else row[name] = typeof value === "bigint" ? Number(value) : value;
    }
    return row;
  };
}
