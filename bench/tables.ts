// One table of numbers, in each of the embedded SQL engines.
import { CompiledQuery, sql } from "kysely";
import { fromPostgres, fromSqlite } from "shortfold/sql";
import { type Embedded, openPostgres, openSqlite } from "../test/support/databases.js";

export const INDEX = "readings_by_value";
export const SENSORS = 100;

export interface Reading {
  sensor: number;
  value: number;
}

type Database = Embedded<{ readings: Reading }>;

export interface Engine {
  name: string;
  open(): Database | Promise<Database>;
  source(database: Database): AsyncIterable<Reading>;
  /** The prefix that makes a statement give its plan. */
  explain: string;
  /** What a plan says where it reads the whole table. */
  fullScan: RegExp;
}

export interface Table extends Database {
  readings: AsyncIterable<Reading>;
}

export const ENGINES: Engine[] = [
  {
    name: "PGlite",
    open: openPostgres,
    source: ({ db }) => fromPostgres(db, (db) => db.selectFrom("readings").selectAll()),
    explain: "explain",
    fullScan: /Seq Scan on readings/,
  },
  {
    name: "SQLite",
    open: openSqlite,
    source: ({ db }) => fromSqlite(db, (db) => db.selectFrom("readings").selectAll()),
    explain: "explain query plan",
    fullScan: /SCAN readings(?! USING)/,
  },
];

/** Its values are 1 to `size`, a power of ten, in scattered order and with an index. */
export async function createTable(engine: Engine, size: number): Promise<Table> {
  const database = await engine.open();
  const statements = [
    "create table readings (sensor integer not null, value integer)",
    `insert into readings
      with recursive ids(id) as (select 1 union all select id + 1 from ids where id < ${size})
      select id % ${SENSORS}, id * 1999 % ${size} + 1 from ids`,
    `create index ${INDEX} on readings (value)`,
    "analyze",
  ];
  for (const statement of statements) await sql.raw(statement).execute(database.db);
  return { ...database, readings: engine.source(database) };
}

/** The plan of the last statement that `call` sends, as text. Those before it read no row. */
export async function planOf(
  engine: Engine,
  { db, traffic }: Table,
  call: () => Promise<unknown>,
): Promise<string> {
  await call();
  const [{ sql: text, parameters }] = traffic.statements.slice(-1);
  const explained = CompiledQuery.raw(`${engine.explain} ${text}`, [...parameters]);
  return JSON.stringify((await db.executeQuery(explained)).rows);
}
