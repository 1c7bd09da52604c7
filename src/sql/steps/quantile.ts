// `median` and `quantile`. The database finds the two items around a position, and no more.
import { sql } from "kysely";
import type { Call } from "../../engine/reduction.js";
import { answerOf, methodOf, psOf } from "../../reductions/statistics/question.js";
import { readTerm } from "../../reductions/statistics/terms.js";
import { placeOf, quantileAt } from "../../values/place.js";
import type { Read, Row, Sql } from "../column.js";
import { lettered, type Part } from "../part.js";
import {
  type Answer,
  admitted,
  countOf,
  fetchCount,
  finishRows,
  measure,
  type Question,
  type Step,
  statistic,
} from "./step.js";

/** For so many quantiles of all the rows, a sort for each costs less than to number every row. */
const FEW = 2;

/** Gives the sorted item that lies 0 or 1 past the index of a call's `which`th `p`. */
type ItemAt = (which: number, offset: 0 | 1) => unknown;

export const quantile: Step = (question) => {
  const { call, columns, statement } = question;
  // In a list of keys a NaN does not win, so its rows would have to be counted.
  if (call.keys) return undefined;
  statement.compared.add(columns[0]);
  const count = fetchCount(question);
  statement.require((row) =>
    psOf(call).every(
      (p) => count(row) === 0 || indexOf(p, count(row)) === placeOf(p, count(row)).index,
    ),
  );
  return call.keepsItems ? ofRows(question, count) : ofValues(question);
};

function ofValues(question: Question): Answer {
  const { call, columns, statement } = question;
  const [column] = columns;
  const measures = measure(question, column);
  const ps = psOf(call);
  const isFew = statement.by.length === 0 && ps.length <= FEW;
  const everyValue = numbered(question, valueList(question));
  const neighbours = ps.map((p) => {
    const part = isFew ? twoFrom(question, p) : statement.over(everyValue);
    const index = isFew ? sql`0` : indexIn(question, p, sql`q.size`);
    const near = sql`filter (where q.place - ${index} between 0 and 1)`;
    return ([-1, 1] as const).map((end) =>
      measures.value(part.add(sql`${column.kind.extreme(end, sql`q.v`)} ${near}`)),
    );
  });
  const isLinear = methodOf(call) === "linear";
  return statistic(question, measures.gaps(), ([row], count) =>
    between(call, count, (which, offset) => {
      const value = neighbours[which][offset](row);
      return isLinear ? readTerm(value, undefined, call) : value;
    }),
  );
}

/** A NaN wins, and the first lies just past the ordered values. */
function ofRows(question: Question, readCount: Read<number>): Answer {
  const { call, columns, table, statement } = question;
  const gaps = measure(question, columns[0]).gaps();
  const ps = psOf(call);
  const near = ps.map((p) => sql`q.place - ${indexIn(question, p, sql`q.size`)} between 0 and 1`);
  const read = statement.pick(table.columns, (cells) => [
    sql`select ${cells}, q.place from (${numbered(question, cells)}) as q
      where ${sql.join([sql`q.place = q.size`, ...near], sql` or `)}`,
  ]);
  return (group) => {
    const count = readCount(group[0]);
    const hasNaN = admitted(gaps(group[0]), call).length > 0;
    if (count === 0 && !hasNaN) return finishRows([], call);
    const rows = new Map(read(group).map(({ place, row }) => [place, row]));
    if (hasNaN) return finishRows([rows.get(count) as Row], call);
    return between(call, count, (which, offset) => rows.get(indexOf(ps[which], count) + offset));
  };
}

function between(call: Call, count: number, itemAt: ItemAt): unknown {
  return answerOf(
    call,
    psOf(call).map((p, which) =>
      quantileAt(placeOf(p, count), methodOf(call), (offset) => itemAt(which, offset)),
    ),
  );
}

function valueList({ statement, columns: [{ cell }] }: Question): Sql {
  return sql.join([...lettered("k", statement.keys), sql`${cell} as v`]);
}

/** Every row with its `place` in its group, from 0 and with gaps last, and the count as `size`. */
function numbered({ table, statement, columns: [column] }: Question, list: Sql): Sql {
  const window = sql`${statement.partition} order by ${column.kind.order(column.cell)} nulls last`;
  return sql`select ${list}, row_number() over (${window}) - 1 as place, ${countOf(column)}
    over (${window} rows between unbounded preceding and unbounded following) as size
    from ${table.query.rows}`;
}

/** The two values from a position on, by a select that an index serves. */
function twoFrom(question: Question, p: number): Part {
  const { table, statement, columns } = question;
  const [column] = columns;
  const { totals } = statement;
  const index = indexIn(question, p, totals.add(countOf(column)));
  return statement.over(sql`select ${column.cell} as v, 0 as place from ${table.query.rows}
    order by ${column.kind.order(column.cell)} nulls last
    limit 2 offset (select ${index} from ${totals.name})`);
}

/**
 * What the database multiplies by in place of `p`. In doubles, 100 × 0.29 is just below 29, so a
 * short decimal is raised by more than its errors. Should that ever overshoot, the rows are scanned.
 */
function slopeOf(p: number): number {
  return Number(p.toPrecision(15)) === p ? p * (1 + 2 ** -51) : p;
}

/** The index of the item at or before the position of `p`. */
function indexOf(p: number, count: number): number {
  return Math.floor((count - 1) * slopeOf(p));
}

/** `indexOf`, in SQL. It is not negative even for a count of 0. */
function indexIn({ table }: Question, p: number, count: Sql): Sql {
  return table.floor(sql`abs(${count} - 1) * cast(${slopeOf(p)} as double precision)`);
}
