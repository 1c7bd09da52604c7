import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import pg from "pg";
import type { Sandbox } from "./sandbox.js";

const HOST = "127.0.0.1";
const USER = "shortfold";

export type Server = Awaited<ReturnType<typeof startServer>>;

/** A new PostgreSQL server on a free loopback port, with a password of its own. */
export async function startServer(sandbox: Sandbox, name: string) {
  const data = join(sandbox.folder, name);
  const log = `${data}.log`;
  const password = randomUUID();
  await sandbox.run(
    "initdb",
    `--pgdata=${data}`,
    `--username=${USER}`,
    `--pwfile=${sandbox.writeSecret(`${name}.password`, password)}`,
    "--auth=scram-sha-256",
    "--encoding=UTF8",
    "--no-sync",
  );

  const port = await freePort();
  const settings = {
    listen_addresses: HOST,
    port,
    unix_socket_directories: sandbox.folder,
    shared_buffers: "16MB",
    fsync: "off",
  };
  for (const [setting, value] of Object.entries(settings)) {
    appendFileSync(join(data, "postgresql.conf"), `${setting} = ${pg.escapeLiteral(`${value}`)}\n`);
  }

  const server = {
    name,
    address: { host: HOST, port, user: USER, password, database: "postgres" },

    async start() {
      try {
        await sandbox.run("pg_ctl", "start", `--pgdata=${data}`, `--log=${log}`);
      } catch (cause) {
        const logged = existsSync(log) ? readFileSync(log, "utf8") : "";
        throw new Error(`${name} did not start\n${logged}`, { cause });
      }
    },

    stop: () => sandbox.run("pg_ctl", "stop", `--pgdata=${data}`, "--mode=fast"),

    /** Runs statements on a connection of their own. */
    async query(statements: string) {
      const client = new pg.Client(server.address);
      await client.connect();
      try {
        return (await client.query(statements)).rows;
      } finally {
        await client.end();
      }
    },
  };
  await server.start();
  return server;
}

async function freePort() {
  const probe = createServer().listen(0, HOST);
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}
