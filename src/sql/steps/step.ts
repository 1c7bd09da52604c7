// What the steps have in common. A step serves a lone reduction and a plan alike.
import { sql } from "kysely";
import type { Call } from "../../engine/reduction.js";
import { scan } from "../../engine/scan.js";
import { isPlacing, isPresent } from "../../values/missing.js";
import type { Direction } from "../../values/order.js";
import { isOrdered } from "../choice.js";
import type { Known, Read, Row, Sql } from "../column.js";
import type { Group, Statement } from "../statement.js";
import type { Measures, Table } from "../table.js";

/** A call that is to become part of a statement. */
export interface Question {
  readonly call: Call;
  /** The columns that its `of` or its keys name. */
  readonly columns: readonly Known[];
  readonly table: Table;
  readonly statement: Statement;
  /** Whether it is all that the statement is for, so that an index may spare most of the rows. */
  readonly isAlone: boolean;
}

/** Gives a call's answer for a group, or throws what a scan of the group would. */
export type Answer = (group: Group) => unknown;

/** Adds a call to its statement. Gives nothing where only a scan gives our answer. */
export type Step = (question: Question) => Answer | undefined;

export function measure({ table, statement, call }: Question, column: Known): Measures {
  return table.measure(statement, column, call.skips);
}

/** An aggregate, with NaN left out as NULL is. */
export function withoutNaN(column: Known, aggregate: Sql): Sql {
  return column.kind.hasNaN ? sql`${aggregate} filter (where ${isOrdered(column)})` : aggregate;
}

/** The aggregate for how many of a column's values are not missing. */
export function countOf(column: Known): Sql {
  return withoutNaN(column, sql`count(${column.cell})`);
}

/** Fetches that count for a call's one column, in each group. */
export function fetchCount({ statement, columns: [column] }: Question): Read<number> {
  return statement.selection.count(statement.totals.add(countOf(column)));
}

/** Adds to the totals the least or the greatest of a column's values that are not missing. */
export function addExtreme({ totals }: Statement, column: Known, end: Direction): Sql {
  const extreme = (v: Sql): Sql => column.kind.extreme(end, v);
  return totals.add(withoutNaN(column, extreme(column.cell)), extreme);
}

/** Throws for a gap that is an error, and gives those that take part. No position is known. */
export function admitted(gaps: unknown[], { name, missing }: Call): unknown[] {
  return isPlacing(missing) ? gaps : gaps.filter((gap) => isPresent(gap, missing, { name }));
}

/** Applies a call's options to the few rows that decide it. */
export function finishRows(rows: Row[], call: Call): unknown {
  return scan(rows, { ...call, source: rows });
}

/** The same for a few values of the call's one column. */
export function finish(values: unknown[], { call, columns: [{ name }] }: Question): unknown {
  return finishRows(
    values.map((value) => ({ [name]: value })),
    call,
  );
}

/** A statistic, given how to compute it where there are values and no gap takes part. */
export function statistic(
  question: Question,
  readGaps: Read<unknown[]>,
  compute: (group: Group, count: number) => unknown,
): Answer {
  const { call } = question;
  const readCount = fetchCount(question);
  return (group) => {
    const gaps = admitted(readGaps(group[0]), call);
    const count = readCount(group[0]);
    return gaps.length > 0 || count === 0 ? finish(gaps, question) : compute(group, count);
  };
}
