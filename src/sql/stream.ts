import { sql } from "kysely";
import type { Column, Encoded, Row, Sql } from "./column.js";
import type { Description } from "./describe.js";
import { type Query, works } from "./query.js";
import { Selection } from "./selection.js";

const ROWS_PER_FETCH = 1000;

/**
 * The decoded rows of a query, which `definition` gives: as a stream where the driver has one, else
 * fetched at once.
 */
export async function* streamRows(
  query: Query,
  definition: Sql,
  { columns, names }: Description,
  encode: (column: Column) => Encoded,
): AsyncGenerator<Row> {
  const selection = new Selection(names);
  const decode = selection.row(columns, encode);
  const select = query.sending(
    sql`with ${definition} select ${selection.list()} from ${query.rows}`,
  );
  let started = false;
  try {
    for await (const row of select.stream(ROWS_PER_FETCH)) {
      started = true;
      yield decode(row);
    }
  } catch (error) {
    if (started || !(await lacksStreams(query))) throw error;
    for (const row of await select.execute()) yield decode(row);
  }
}

/**
 * Kysely cannot be asked whether a driver streams. So this tries a statement that cannot fail, both
 * ways. It fails both ways where an error has broken the connection or the transaction.
 */
async function lacksStreams(query: Query): Promise<boolean> {
  const trivial = query.sending(sql`select 1 as one where 1 = 0`);
  return !(await works(trivial.stream(1).next())) && (await works(trivial.execute()));
}
