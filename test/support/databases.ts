// The two embedded engines, each behind the Kysely dialect that its users would choose.
import { PGlite } from "@electric-sql/pglite";
import {
  Kysely,
  type PostgresCursorConstructor,
  PostgresDialect,
  type PostgresPool,
  SqliteDialect,
  type SqliteStatement,
} from "kysely";
import sqlite, { type JSValue } from "node-sqlite3-wasm";

/** What has passed between Kysely and an engine. */
export interface Traffic {
  readonly statements: { sql: string; parameters: readonly unknown[] }[];
  /** Rows that the engine has handed over. */
  rows: number;
  /** Streams that have been started. */
  streams: number;
  /** Connections, cursors and statements that are held right now. */
  held: number;
}

export interface Embedded<DB> {
  readonly db: Kysely<DB>;
  /** The same data, through a driver that cannot stream. Only `db` needs to be destroyed. */
  readonly unstreamed: Kysely<DB>;
  readonly traffic: Traffic;
}

export function newTraffic(): Traffic {
  return { statements: [], rows: 0, streams: 0, held: 0 };
}

class Cursor {
  constructor(
    readonly sql: string,
    readonly parameters: unknown[],
  ) {}
}

/** PGlite as a pool of one connection. It takes seconds to boot. */
export async function openPostgres<DB>(): Promise<Embedded<DB>> {
  const engine = await PGlite.create();
  const traffic = newTraffic();

  async function run(sql: string, parameters: unknown[] = []) {
    traffic.statements.push({ sql, parameters });
    const { rows } = await engine.query(sql, parameters);
    traffic.rows += rows.length;
    return { command: "SELECT", rowCount: rows.length, rows };
  }

  function openCursor({ sql, parameters }: Cursor) {
    const name = `cursor${traffic.streams++}`;
    const declared = run(`declare ${name} cursor with hold for ${sql}`, parameters);
    traffic.held++;
    return {
      read: (count: number) =>
        declared.then(async () => (await run(`fetch ${count} from ${name}`)).rows),
      async close() {
        await Promise.allSettled([declared.then(() => run(`close ${name}`))]);
        traffic.held--;
      },
    };
  }

  let free = Promise.resolve();
  const pool = {
    async connect() {
      const turn = free;
      let pass = () => {};
      free = new Promise((resolve) => {
        pass = resolve;
      });
      await turn;
      traffic.held++;
      return {
        query: (what: string | Cursor, parameters?: unknown[]) =>
          typeof what === "string" ? run(what, parameters) : openCursor(what),
        release() {
          traffic.held--;
          pass();
        },
      };
    },
    end: () => engine.close(),
  } as unknown as PostgresPool;

  const cursor = Cursor as unknown as PostgresCursorConstructor;
  return {
    db: new Kysely({ dialect: new PostgresDialect({ pool, cursor }) }),
    unstreamed: new Kysely({ dialect: new PostgresDialect({ pool }) }),
    traffic,
  };
}

/** The little that Kysely needs of a SQLite driver. */
export interface SqliteDriver {
  iterate(sql: string, parameters: readonly unknown[]): Iterable<unknown>;
  run(sql: string, parameters: readonly unknown[]): ReturnType<SqliteStatement["run"]>;
  close(): void;
}

/** node-sqlite3-wasm, in memory. */
function wasmDriver(): SqliteDriver {
  const engine = new sqlite.Database();
  return {
    *iterate(sql, parameters) {
      const statement = engine.prepare(sql);
      try {
        yield* statement.iterate(parameters as JSValue[]);
      } finally {
        statement.finalize();
      }
    },
    run: (sql, parameters) => engine.run(sql, parameters as JSValue[]),
    close: () => engine.close(),
  };
}

/** A SQLite driver, with the face of better-sqlite3. */
export function openSqlite<DB>(engine: SqliteDriver = wasmDriver()): Embedded<DB> {
  const traffic = newTraffic();

  function* read(sql: string, parameters: readonly unknown[]) {
    traffic.statements.push({ sql, parameters });
    traffic.held++;
    try {
      for (const row of engine.iterate(sql, parameters)) {
        traffic.rows++;
        yield row;
      }
    } finally {
      traffic.held--;
    }
  }

  function stream(sql: string, parameters: readonly unknown[]) {
    traffic.streams++;
    return read(sql, parameters);
  }

  function refuse(): never {
    throw new Error("unavailable");
  }

  const connect = (iterate: typeof stream) =>
    new Kysely<DB>({
      dialect: new SqliteDialect({
        database: {
          close: () => engine.close(),
          prepare: (sql) => ({
            reader: /^\s*(select|with|explain)\b/i.test(sql),
            all: (parameters) => [...read(sql, parameters)],
            run: (parameters) => engine.run(sql, parameters),
            iterate: (parameters) => iterate(sql, parameters),
          }),
        },
      }),
    });
  return { db: connect(stream), unstreamed: connect(refuse), traffic };
}
