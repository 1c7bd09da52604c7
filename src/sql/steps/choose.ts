// `min`, `max`, `minmax`, `nsmallest` and `nlargest`.
import { sql } from "kysely";
import { isPlacing } from "../../values/missing.js";
import type { Direction } from "../../values/order.js";
import { type Choice, wholeOrder } from "../choice.js";
import type { Sql } from "../column.js";
import {
  type Answer,
  addExtreme,
  admitted,
  finish,
  finishRows,
  measure,
  type Question,
  type Step,
} from "./step.js";

/** The step of a chooser that seeks these ends. */
export function chooser(...ends: Direction[]): Step {
  return (question) => {
    const { call, columns, table, isAlone } = question;
    if (call.n === 0) return () => [];
    // Only a scan knows which of several tied rows is the last.
    if (call.last && call.keepsItems) return undefined;
    const isAggregate = call.n === undefined && !call.keepsItems;
    return isAggregate && (!isAlone || table.prefersAggregates?.(columns[0]))
      ? byAggregates(question, ends)
      : byPicking(question, ends);
  };
}

function byAggregates(question: Question, ends: Direction[]): Answer {
  const { call, columns, statement } = question;
  const [column] = columns;
  const measures = measure(question, column);
  const gaps = measures.gaps();
  const extremes = ends.map((end) => measures.value(addExtreme(statement, column, end)));
  return ([row]) => {
    const values = extremes.map((read) => read(row)).filter((value) => value !== null);
    return finish([...admitted(gaps(row), call), ...values], question);
  };
}

/** Fetches the rows at each end, among which the reduction itself then chooses. */
function byPicking(question: Question, ends: Direction[]): Answer {
  const { call, columns, table, statement } = question;
  const choices = ends.map((end) => choiceOf(question, end));
  const isGrouped = statement.by.length > 0;
  for (const column of columns) statement.compared.add(column);
  const gaps = columns.map((column) =>
    isGrouped ? measure(question, column).gaps() : table.probeGaps(statement, column, choices[0]),
  );
  const read = statement.pick(call.keepsItems ? table.columns : columns, (cells) =>
    choices.flatMap((choice) =>
      isGrouped
        ? leadersOfGroups(question, cells, choice)
        : table.probe(sql`${cells}, 0 as place`, choice),
    ),
  );
  return (group) => {
    for (const readGaps of gaps) admitted(readGaps(group[0]), call);
    return finishRows(
      read(group).map(({ row }) => row),
      call,
    );
  };
}

function choiceOf({ call, columns }: Question, end: Direction): Choice {
  const { keys, n, missing } = call;
  const nanWins = n === undefined && missing !== "skip";
  return {
    keys: columns.map((column, index) => ({
      column,
      direction: (end * (keys?.[index].sign ?? 1)) as Direction,
    })),
    count: n ?? 1,
    missing,
    place: isPlacing(missing) ? missing : nanWins ? "first" : "last",
  };
}

function leadersOfGroups({ table, statement }: Question, cells: Sql, choice: Choice): Sql {
  return sql`select * from (
    select ${cells}, row_number() over (${statement.partition} order by ${wholeOrder(choice)}) as place
    from ${table.query.rows}) as q where q.place <= ${choice.count}`;
}
