import { sql } from "kysely";
import { gapAsNull, sameness } from "../choice.js";
import { clause, keyAt, lettered } from "../part.js";
import { measure, type Step, statistic } from "./step.js";

/** Counts each value, and fetches the least of the most frequent. */
export const mode: Step = (question) => {
  const { columns, table, statement } = question;
  const [column] = columns;
  statement.compared.add(column);
  const v = gapAsNull(column, sameness(column, column.cell));
  const tally = sql`select ${sql.join([...lettered("k", statement.keys), sql`${v} as v`])},
    count(${v}) as times from ${table.query.rows} group by ${sql.join([...statement.keys, v])}`;
  const partition = clause(
    "partition by",
    statement.by.map((_, index) => keyAt(index)),
  );
  const commonest = statement
    .over(sql`select q.*, max(q.times) over (${partition}) as most from (${tally}) as q`)
    .add(sql`${column.kind.extreme(-1, sql`q.v`)} filter (where q.times = q.most)`);
  const measures = measure(question, column);
  const read = measures.value(commonest);
  return statistic(question, measures.gaps(), ([row]) => read(row));
};
