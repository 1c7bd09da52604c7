import type { Row } from "./engine.js";
import type { Select } from "./query.js";

const ROWS_PER_FETCH = 1000;

/** Kysely cannot be asked whether a driver streams, so its refusal has to be recognised. */
const CANNOT_STREAM =
  /'cursor' is not present|iterate is not a function|(not|n't) support.*stream|stream.*not (supported|implemented)/i;

/** The decoded rows of a query: as a stream where the driver has one, else fetched at once. */
export async function* streamRows(select: Select, decode: (row: Row) => Row): AsyncGenerator<Row> {
  let started = false;
  try {
    for await (const row of select.stream(ROWS_PER_FETCH)) {
      started = true;
      yield decode(row);
    }
  } catch (error) {
    if (started || !CANNOT_STREAM.test(String(error))) throw error;
    for (const row of await select.execute()) yield decode(row);
  }
}
