// Opens a database through the driver that SQL_DRIVER names. Without it, that is one which needs
// neither a server nor a compiler.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import * as embedded from "../../support/databases.js";

const { SQL_DRIVER } = process.env;
const requireTool = createRequire(resolve("test/install/toolchains/package.json"));

export async function openPostgres<DB>(): Promise<embedded.Embedded<DB>> {
  return SQL_DRIVER === "pg" ? (await import("./pg.js")).openPg() : embedded.openPostgres();
}

export function openSqlite<DB>(): embedded.Embedded<DB> {
  if (SQL_DRIVER === "node:sqlite") return openNative(requireTool(SQL_DRIVER).DatabaseSync);
  if (SQL_DRIVER === "better-sqlite3") return openNative(requireTool(SQL_DRIVER));
  return embedded.openSqlite();
}

/** Past 2^53, node:sqlite throws and better-sqlite3 rounds. Both keep those defaults here. */
function openNative<DB>(Database: any): embedded.Embedded<DB> {
  const engine = new Database(":memory:");
  return embedded.openSqlite({
    iterate: (sql, parameters) => engine.prepare(sql).iterate(...parameters),
    run: (sql, parameters) => engine.prepare(sql).run(...parameters),
    close: () => engine.close(),
  });
}
