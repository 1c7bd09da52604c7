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
    "create table people (name text, team text, age integer)",
    "insert into people values ('Ada', 'a', 36), ('Grace', 'a', 85), ('Edsger', 'b', 72)",
  );
}

export async function shop() {
  return prepared(
    (await openPostgres<Schema>()).db,
    "create table orders (region text, units integer)",
    "insert into orders values ('east', 3), ('east', 4), ('west', 5)",
  );
}

export async function bank() {
  return prepared(
    (await openPostgres<Schema>()).db,
    "create table accounts (balance numeric(19,4))",
    "insert into accounts values (999999999999999.9998), (0.0001)",
  );
}
