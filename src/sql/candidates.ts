import { sql } from "kysely";
import type { Missing } from "../values/missing.js";
import { spareName } from "./columns.js";
import type { Column, Row, Sql, Table } from "./engine.js";
import { cell, ROWS } from "./query.js";

/** The column that tells which part of the statement found a row. */
export function probeName(columns: readonly Column[]): string {
  return spareName("probe", columns);
}

export type End = "low" | "high";
type Probe = End | "null" | "nan";

export interface Search {
  readonly ends: readonly End[];
  /** How many rows to take from each end. */
  readonly count: number;
  /** Whether to fetch every column, or just the one. */
  readonly wholeRows: boolean;
  readonly missing: Missing | undefined;
}

/**
 * The few rows that decide a choice by one column: those at its ends, and those where it is
 * missing. Each is a probe that an index can serve, and all are one statement, so one snapshot.
 * Gives nothing where the engine's order is not ours.
 */
export async function findCandidates(
  table: Table,
  column: Column,
  { ends, count, wholeRows, missing }: Search,
): Promise<Row[] | undefined> {
  const { kind } = column;
  if (!kind) return undefined;
  const columns = wholeRows ? table.columns : [column];
  const tag = probeName(columns);
  const v = kind.order(cell(column));
  const ordered = kind.hasNaN ? sql`${v} < 'NaN'` : sql`${cell(column)} is not null`;

  // Even a probe for NULL has an ORDER BY, or the planner bets on an early hit in a table scan.
  const probe = (name: Probe, where: Sql, limit: number): Sql =>
    sql`select * from (select ${sql.lit(name)} as ${sql.raw(tag)}, ${sql.join(columns.map(cell))}
      from ${ROWS} where ${where}
      order by ${v} ${sql.raw(name === "high" ? "desc" : "asc")} limit ${limit}) as q`;

  const probed: readonly End[] = kind.ordersBetween ? ["low", "high"] : ends;
  const probes = probed.map((end) => probe(end, ordered, ends.includes(end) ? count : 1));
  if (missing !== "skip") {
    probes.push(probe("null", sql`${v} is null`, 1));
    if (kind.hasNaN) probes.push(probe("nan", sql`${v} >= 'NaN'`, count));
  }
  const rows = await table.read(sql.join(probes, sql` union all `), columns);

  const valuesAt = (end: End): unknown[] =>
    rows.filter((row) => row[tag] === end).map((row) => row[column.name]);
  const [low] = valuesAt("low");
  const [high] = valuesAt("high");
  if (low !== undefined && kind.ordersBetween?.(low, high) === false) return undefined;

  const unwanted: unknown[] = probed.filter((end) => !ends.includes(end));
  return rows.filter((row) => !unwanted.includes(row[tag])).map(({ [tag]: _, ...row }) => row);
}
