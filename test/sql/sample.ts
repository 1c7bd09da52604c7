// The databases of the manual's samples, by the names that its pages give them.
import type { Kysely } from "kysely";
import { onTestFinished } from "vitest";
import { openPostgres, openSqlite } from "../support/databases.js";
import { execute, type Schema } from "./support.js";

async function prepared(database: Kysely<Schema>, ...statements: string[]) {
  onTestFinished(() => database.destroy());
  await execute(database, ...statements);
  return database;
}

export function db() {
  return prepared(
    openSqlite<Schema>().db,
    "create table people (name text, age integer)",
    "insert into people values ('Ada', 36), ('Grace', 85), ('Edsger', 72)",
  );
}

export async function shop() {
  return prepared(
    (await openPostgres<Schema>()).db,
    "create table orders (region text, units integer)",
    "insert into orders values ('east', 3), ('east', 4), ('west', 5)",
  );
}
