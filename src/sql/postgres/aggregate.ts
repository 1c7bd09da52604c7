import { sql } from "kysely";
import type { Column, Deciders, Row, Sql } from "../engine.js";
import { cell, ROWS } from "../query.js";

/** An aggregate of rows, and the aggregate that combines its results for several groups. */
export type Aggregate = readonly [ofRows: Sql, ofGroups: "sum" | "min" | "max"];

/**
 * A statement that gives one row of these aggregates, as text. postgres_fdw leaves an aggregate to
 * the shards only if it is grouped by the partition column.
 */
export function aggregate(parts: Record<string, Aggregate>, shardKey: Column | undefined): Sql {
  const list = (item: (part: Aggregate, name: Sql) => Sql): Sql =>
    sql.join(
      Object.entries(parts).map(
        ([name, part]) => sql`${item(part, sql.raw(name))} as ${sql.raw(name)}`,
      ),
    );
  if (!shardKey) return sql`select ${list(([ofRows]) => sql`(${ofRows})::text`)} from ${ROWS}`;
  return sql`select ${list(([, ofGroups], name) => sql`${sql.raw(ofGroups)}(${name})::text`)}
    from (select ${list(([ofRows]) => ofRows)} from ${ROWS} group by ${cell(shardKey)}) as q`;
}

/** An aggregate of a column's values, NULL and NaN aside. */
export function ofOrdered(name: Aggregate[1], column: Column, term: Sql): Aggregate {
  const filter = column.kind?.hasNaN ? sql` filter (where ${cell(column)} <> 'NaN')` : sql``;
  return [sql`${sql.raw(name)}(${term})${filter}`, name];
}

/** The aggregates that `missingIn` reads. */
export function countMissing(column: Column): Record<string, Aggregate> {
  const count = (test: Sql): Aggregate => [
    sql`count(*) filter (where ${cell(column)} ${test})`,
    "sum",
  ];
  return { nulls: count(sql`is null`), ...(column.kind?.hasNaN && { nans: count(sql`= 'NaN'`) }) };
}

export function missingIn({ nulls, nans }: Row): Deciders {
  return [...(Number(nulls) > 0 ? [null] : []), ...(Number(nans) > 0 ? [Number.NaN] : [])];
}
