import { Kysely, PostgresDialect, type PostgresPool } from "kysely";
import pg from "pg";
import Cursor from "pg-cursor";
import { openSandbox } from "../../shards/support/sandbox.js";
import { startServer } from "../../shards/support/server.js";
import { type Embedded, newTraffic } from "../../support/databases.js";

/** A server of its own on loopback, through `pg`. It stops when `db` is destroyed. */
export async function openPg<DB>(): Promise<Embedded<DB>> {
  const sandbox = openSandbox();
  const { address } = await startServer(sandbox, "contract");
  const connections = new pg.Pool({ ...address, max: 1 });
  const traffic = newTraffic();

  async function run(client: pg.PoolClient, sql: string, parameters: unknown[]) {
    traffic.statements.push({ sql, parameters });
    const result = await client.query(sql, parameters);
    traffic.rows += result.rows.length;
    return result;
  }

  class CountingCursor extends Cursor {
    constructor(sql: string, parameters: unknown[]) {
      super(sql, parameters);
      traffic.statements.push({ sql, parameters });
      traffic.streams++;
      this.on("row", () => traffic.rows++);
    }
  }

  const pool = {
    async connect() {
      const client = await connections.connect();
      traffic.held++;
      return {
        query: (what: string | Cursor, parameters: unknown[]) =>
          typeof what === "string" ? run(client, what, parameters) : client.query(what),
        release() {
          traffic.held--;
          client.release();
        },
      };
    },
    async end() {
      await connections.end();
      await sandbox.close();
    },
  } as unknown as PostgresPool;

  return {
    db: new Kysely({ dialect: new PostgresDialect({ pool, cursor: CountingCursor }) }),
    unstreamed: new Kysely({ dialect: new PostgresDialect({ pool }) }),
    traffic,
  };
}
