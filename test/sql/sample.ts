import { openSqlite } from "../support/databases.js";
import { execute, type Schema } from "./support.js";

/** The database of the manual's samples. */
export async function openSampleDatabase() {
  const { db } = openSqlite<Schema>();
  await execute(
    db,
    "create table people (name text, age integer)",
    "insert into people values ('Ada', 36), ('Grace', 85), ('Edsger', 72)",
  );
  return db;
}
