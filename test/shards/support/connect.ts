import { Kysely, PostgresDialect, type PostgresDialectConfig } from "kysely";
import pg from "pg";
import Cursor from "pg-cursor";
import { fromPostgres } from "shortfold/sql";
import { expect, onTestFinished, vi } from "vitest";
import type { Cluster } from "./cluster.js";

export type Database = Kysely<any>;
export type Query = (db: Database) => any;

export const everything: Query = (db) => db.selectFrom("orders").selectAll();

export function sharded(db: Database, query = everything): any {
  return fromPostgres(db, query, { shardKey: "region" });
}

/** Connects to the coordinator for one test, which fails if it leaves anything open. */
export function connect({ coordinator }: Cluster, config?: Partial<PostgresDialectConfig>) {
  const pool = new pg.Pool({ ...coordinator.address, max: 1, connectionTimeoutMillis: 10_000 });
  const db: Database = new Kysely({
    dialect: new PostgresDialect({ pool, cursor: Cursor, ...config }),
  });
  onTestFinished(async () => {
    await expectReleased(pool);
    await pool.end();
  });
  return { db, pool };
}

/** The pool's one connection comes back, with no cursor or transaction open. */
export async function expectReleased(pool: pg.Pool) {
  await vi.waitFor(() => expect(pool.idleCount).toBe(pool.totalCount), 10_000);
  const { rows } = await pool.query(`
    select (select count(*)::int from pg_cursors) as cursors,
      now() <> statement_timestamp() as "inTransaction"`);
  expect(rows).toEqual([{ cursors: 0, inTransaction: false }]);
}
