// The steps that are plain aggregates.
import { sql } from "kysely";
import { spreadKindOf } from "../../reductions/statistics/spread.js";
import { admitted, fetchCount, finish, measure, type Step, statistic } from "./step.js";

export const len: Step = ({ statement }) => {
  const read = statement.selection.count(statement.totals.add(sql`count(*)`));
  return ([row]) => read(row);
};

export const count: Step = (question) => {
  // A value that the driver cannot read is missing too.
  measure(question, question.columns[0]);
  const read = fetchCount(question);
  return ([row]) => read(row);
};

export const sum: Step = (question) => {
  const measures = measure(question, question.columns[0]);
  const terms = measures.arithmetic?.terms();
  const gaps = measures.gaps();
  return (
    terms && (([row]) => finish([...admitted(gaps(row), question.call), ...terms(row)], question))
  );
};

/** `mean`, `variance` and `stdev`. */
export const moment: Step = (question) => {
  const { call, columns } = question;
  const measures = measure(question, columns[0]);
  const { arithmetic } = measures;
  const read =
    call.name === "mean" ? arithmetic?.mean?.() : arithmetic?.spread?.(spreadKindOf(call));
  return read && statistic(question, measures.gaps(), ([row], count) => read(row, BigInt(count)));
};

/** `any` and `all`, which one row decides: a truthy one, or a falsy one. */
export const truth: Step = ({ call, columns: [column], table, statement }) => {
  const truthy = column.kind.truthy?.(column.cell);
  if (!truthy) return undefined;
  const isAny = call.name === "any";
  // postgres_fdw would not send `is not true` to a shard.
  const decides = isAny ? truthy : sql`${column.cell} is null or not (${truthy})`;
  const isGrouped = statement.by.length > 0;
  if (!isGrouped) statement.compared.add(column);
  const deciders = statement.selection.count(
    isGrouped
      ? statement.totals.add(sql`count(*) filter (where ${decides})`)
      : sql`(select 1 from ${table.rowsToFilter} where ${decides} limit 1)`,
  );
  return ([row]) => deciders(row) > 0 === isAny;
};
